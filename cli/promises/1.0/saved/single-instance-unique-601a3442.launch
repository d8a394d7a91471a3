scenario single-instance-unique: single-instance-of-background-user
api 29
app com.one
activity A launcher launchMode=singleInstance

tap A
switch-user 10
start A from=A#1
expect tasks home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
