# A start from the background is aborted only after it has cleared the task.
scenario cleared-then-aborted
api 29
app com.example
activity Main launcher
app com.other

tap Main
start Main flags=NEW_TASK|CLEAR_TASK from=app:com.other
expect tasks home
expect result START_SUCCESS
expect no-event new-intent
expect broken clear-task-leaves-one
