# The lookup gives up on a stack at its first task of another user.
scenario single-instance-behind-other-user
api 19-22
app com.example
activity Only launcher launchMode=singleInstance

tap Only
switch-user 10
tap Only
move-task-to-back
tap Only
expect tasks [Only#3] home [Only#2]
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
