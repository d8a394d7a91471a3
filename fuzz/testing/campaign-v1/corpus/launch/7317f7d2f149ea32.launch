api 35
device overviewCap=2
app com.one
activity A launcher launchMode=singleTask documentLaunchMode=never
filter action=android.intent.action.SEND category=android.intent.category.DEFAULT mimeType=text/*
activity B launchMode=singleTask
filter action=android.intent.action.SEND category=android.intent.category.DEFAULT category=android.intent.category.VOICE
filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT category=android.intent.category.BROWSABLE scheme=https host=example.com pathPrefix=/a
activity C documentLaunchMode=never
alias Alias targetActivity=B launcher

tap A
start flags=NEW_TASK|NEW_DOCUMENT action=android.intent.action.SEND type=text/plain
lock-task
recents A#1
finish-and-remove-task &
start B flags=NEW_TASK|MULTIPLE_TASK action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
start A flags=NEW_DOCUMENT|LAUNCHED_FROM_HISTORY request=2 child=right
lock-task
start C flags=NEW_TASK|CLEAR_TASK|LAUNCHED_FROM_HISTORY from=app:com.one
recents A#1
finish-affinity
start C flags=SINGLE_TOP action=android.intent.action.SEND
start B action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
start C flags=SINGLE_TOP action=android.intent.action.SEND
start A
start A action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
start Alias
start C flags=SINGLE_TOP
start B flags=NEW_DOCUMENT
start B flags=NEW_TASK|NEW_DOCUMENT
lock-task
start C flags=NEW_TASK|LAUNCHED_FROM_HISTORY action=android.intent.action.MAIN category=android.intent.category.LAUNCHER from=app:com.one
start A flags=NEW_DOCUMENT request=0
start flags=NEW_TASK|MULTIPLE_TASK action=android.intent.action.VIEW category=android.intent.category.BROWSABLE data=https://example.com/a/b
recents B#4
lock-task
recents B#4
home
start A flags=NEW_TASK|CLEAR_TASK child=right
recents B#4
lock-task
recents B#4
recents B#4
start flags=NEW_TASK|CLEAR_TASK action=android.intent.action.VIEW data=https://example.com/a
start A flags=NEW_TASK|CLEAR_TASK child=right
start A flags=NEW_TASK|LAUNCHED_FROM_HISTORY action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
recents A#1
lock-task
start A flags=NEW_TASK|CLEAR_TASK from=app:com.one
home
start flags=NEW_TASK|NEW_DOCUMENT|MULTIPLE_TASK action=android.intent.action.VIEW data=https://example.com/a request=1
start A flags=LAUNCHED_FROM_HISTORY
start A flags=NEW_TASK from=app:com.one
finish-and-remove-task
start A flags=NEW_TASK|CLEAR_TASK from=app:com.one
start A flags=NEW_TASK|CLEAR_TASK
start flags=NEW_TASK|NEW_DOCUMENT|CLEAR_TASK action=android.intent.action.SEND type=text/plain
recents A#1
