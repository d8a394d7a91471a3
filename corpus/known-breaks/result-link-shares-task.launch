# A start with a result link stays in its caller's task, whichever of the two is singleInstance.
scenario result-link-shares-task
api 21-36
app com.example
activity Main launcher
activity Only launchMode=singleInstance

tap Main
start Only request=1
expect tasks [Main#1 Only#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-alone
