# The lookup skips a task whose top is singleInstance.
scenario single-task-under-single-instance
api 21-36
app com.example
activity Hub launcher launchMode=singleTask
activity Only launchMode=singleInstance

tap Hub
start Only request=1
start Hub
expect tasks [Hub#2] [Hub#1 Only#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-task-unique
