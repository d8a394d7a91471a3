api 32
app com.one
activity A launcher
activity B showForAllUsers=true exported=false
filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT category=android.intent.category.BROWSABLE scheme=https host=example.com pathPrefix=/a
app com.two
activity C launcher
filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT category=android.intent.category.BROWSABLE scheme=https host=example.com pathPattern=/.*/b
filter action=android.intent.action.SEND category=android.intent.category.DEFAULT mimeType=text/*
app com.three targetSdk=24
activity D launcher showForAllUsers=true

back
tap C
finish result=5
tap C
start D flags=NEW_TASK|MULTIPLE_TASK category=android.intent.category.BROWSABLE
tap D
start A flags=NEW_DOCUMENT|SINGLE_TOP data=content://notes/1 ifNeeded=true
finish
finish result=-1
tap D
start B flags=NEW_DOCUMENT ifNeeded=true
start B flags=SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER from=shell
start D flags=CLEAR_TOP|SINGLE_TOP from=shell
start B flags=NEW_DOCUMENT|CLEAR_TOP request=1 from=app:com.two
back
finish result=5
tap C
start A flags=NEW_TASK data=https://example.com/a ifNeeded=true
start B flags=NEW_TASK|CLEAR_TOP|SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER from=app:com.three
home
tap D
tap C
home
tap A
start A flags=NEW_TASK|NEW_DOCUMENT ifNeeded=true
start A flags=SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER data=https://example.com/a/b
finish result=5
finish
start B flags=NEW_TASK|SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER data=https://example.com/a/b
tap A
back
tap D
home
tap A
start A flags=SINGLE_TOP category=android.intent.category.BROWSABLE
start B flags=NEW_TASK|MULTIPLE_TASK from=shell
start D flags=NEW_TASK|NEW_DOCUMENT|CLEAR_TOP from=shell
start B flags=NEW_TASK|MULTIPLE_TASK|SINGLE_TOP data=content://notes/1 child=left
finish
start B flags=NEW_DOCUMENT data=content://notes/1
start A flags=NEW_TASK|NEW_DOCUMENT action=android.intent.action.MAIN category=android.intent.category.LAUNCHER data=https://example.com/a/b from=shell
back
start B flags=NEW_TASK|SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
start D flags=MULTIPLE_TASK data=https://example.com/a
start A flags=CLEAR_TOP|SINGLE_TOP data=content://notes/1 from=shell
start D flags=MULTIPLE_TASK action=android.intent.action.MAIN category=android.intent.category.LAUNCHER data=content://notes/1
back
back
start D flags=CLEAR_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
start C flags=NEW_DOCUMENT|MULTIPLE_TASK|SINGLE_TOP action=android.intent.action.MAIN category=android.intent.category.LAUNCHER
home
tap A
tap A
start D flags=NEW_TASK|RESET_TASK_IF_NEEDED from=app:com.three
