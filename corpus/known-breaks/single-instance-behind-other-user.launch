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

# The other user's task is in front only until the pick in Overview.
scenario for the length of a replay
api 19-22
app com.one
activity A showForAllUsers=true
activity B launchMode=singleInstance

start A
switch-user 11
start B
recents B#1 &
start A flags=NEW_TASK from=A#1 &
start B from=B#1
recents B#1
expect tasks [B#1] home [B#2]
expect broken single-instance-unique
