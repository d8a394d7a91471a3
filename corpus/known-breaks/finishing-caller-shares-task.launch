# A finishing caller's start stays in its task, which a singleInstance activity has taken over.
scenario finishing-caller-shares-task
api 34-36
app com.example
activity Main launcher
activity Next
activity Only launchMode=singleInstance

tap Main
start Only flags=CLEAR_TASK request=1 &
start Next from=Main#1
expect tasks [Only#1 Next#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-alone
