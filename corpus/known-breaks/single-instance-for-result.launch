# A start with a result link makes no lookup, so a second instance joins its caller's task.
scenario single-instance-for-result
api 21-33
app com.example
activity Main launcher
activity Only launchMode=singleInstance

start Only
start Main
start Only request=1
expect tasks [Main#1 Only#2] [Only#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
