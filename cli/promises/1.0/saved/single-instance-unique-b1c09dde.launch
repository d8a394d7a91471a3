scenario single-instance-unique: single-instance-through-alias
api 29
app com.one
activity A launchMode=singleInstance
alias Alias targetActivity=A launcher

tap Alias
start Alias
expect tasks [A#2] [A#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
