# While all that the focused stack holds is finishing, a reused task is not brought forward.
scenario empty-front-raises-nothing
api 24-27
app com.one
activity A
activity B launcher launchMode=singleInstance

tap B
start A
start A from=home
finish
finish &
start B from=app:com.one
expect tasks [A#1] [B#1]
expect result START_TASK_TO_FRONT
expect broken start-shows-target

scenario empty-front-raises-nothing: the instance that takes the intent stays covered
api 19-27
app com.one
activity A taskAffinity=com.shared
activity B launcher launchMode=singleTop

tap B
start A flags=NEW_TASK
home
finish &
start B from=shell
expect tasks [A#1] [B#1]
expect broken start-shows-target

# From API 21, adding an activity to a task raises it anyway.
scenario empty-front-raises-nothing: a new instance stays covered
api 19
app com.one
activity A taskAffinity=com.shared
activity B launcher

tap B
start A flags=NEW_TASK
home
finish &
start B from=shell
expect tasks [A#1] [B#1 B#2]
expect broken start-shows-target

# Up to API 22, Android asks the stack that was in front before the transition.
scenario empty-front-raises-nothing: home is on its way out
api 19-22
app com.one
activity A launcher
activity B launcher launchMode=singleInstance

tap B
tap A &
finish home &
start B from=shell
expect tasks [A#1] [B#1]
expect result START_TASK_TO_FRONT
expect broken start-shows-target

# The same, with home finishing before the transition begins.
scenario empty-front-raises-nothing: the caller has not resumed yet
api 21-22
app com.one
activity A
activity B launcher launchMode=singleInstance

tap B
start com.android.launcher/Home
finish &
start A from=shell &
start B from=A#1
expect tasks [A#1] [B#1]
expect result START_TASK_TO_FRONT
expect broken start-shows-target
