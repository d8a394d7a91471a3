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
