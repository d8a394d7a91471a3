# A start with a result link makes no lookup, so a second instance joins its caller's task.
scenario single-task-for-result
api 21-36
app com.example
activity Hub launcher launchMode=singleTask
activity Apart taskAffinity=com.apart

tap Hub
start Apart flags=NEW_TASK
start Hub request=1
expect tasks [Apart#1 Hub#2] [Hub#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-task-unique
