# The top is read before the reset, so the intent goes to an activity that the reset has finished.
scenario intent-to-stale-top
api 30-36
app com.example
activity Top launcher launchMode=singleTop finishOnTaskLaunch=true
activity Next

tap Top
start Next
start Top
tap Top
expect tasks [Top#1 Next#1] home
expect result START_TASK_TO_FRONT
expect no-event new-intent
expect broken intent-not-lost
