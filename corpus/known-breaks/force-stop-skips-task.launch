# A force-stop counts down through tasks that its own finishing reorders, and can miss one that
# comes forward.
scenario force-stop-skips-task
api 24-25 28
app com.example
activity Main launcher
app com.other
activity Other

tap Main
start Main flags=NEW_TASK|MULTIPLE_TASK
start Other
force-stop com.example
expect tasks [Main#1] home
expect broken finish-takes-its-own

scenario the task that is missed comes forward because the other is sent behind it
api 28
device overviewCap=4
app com.example
activity Other
app com.assistant
activity Side
activity Note documentLaunchMode=intoExisting

start Note activityType=assistant
start Side flags=NEW_TASK
back
start Note
start Other
start Other flags=NEW_TASK
back
force-stop com.assistant
expect tasks [Note#1]
expect broken finish-takes-its-own
