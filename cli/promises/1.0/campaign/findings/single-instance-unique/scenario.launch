scenario single-instance-unique: single-instance-for-result
api 21-29
app com.one
activity A launchMode=singleInstance

start A
start A request=1
expect tasks [A#1 A#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
