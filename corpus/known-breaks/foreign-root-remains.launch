# A task still answers to its app when all that is left at its root is another app's.
scenario foreign-root-remains
api 19-36
app com.example
activity Main launcher
app com.other
activity Other

tap Main
start Other
finish Main#1
tap Main
expect tasks [Other#1] home
expect result START_TASK_TO_FRONT
expect no-event new-intent
expect broken task-isolation
