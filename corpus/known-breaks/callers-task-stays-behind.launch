# A start into the caller's task raises its stack, but not the task.
scenario callers-task-stays-behind
api 19
app com.example
activity Main launcher
activity Next
activity Apart taskAffinity=com.apart

tap Main
start Apart flags=NEW_TASK
start Next from=Main#1
expect tasks [Apart#1] [Main#1 Next#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken start-shows-target
