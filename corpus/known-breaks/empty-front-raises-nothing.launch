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
