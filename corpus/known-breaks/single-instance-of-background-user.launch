# The lookup passes over the activities of a user in the background.
scenario single-instance-of-background-user
api 19-22 24-30 35-36
app com.example
activity Only launchMode=singleInstance

start Only
switch-user 10
start Only from=Only#1
expect tasks home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
