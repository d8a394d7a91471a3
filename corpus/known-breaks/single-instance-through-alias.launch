# The lookup compares the target with each record's intent, and so misses an instance that came
# through an alias.
scenario single-instance-through-alias
api 19-29
app com.example
activity Only launchMode=singleInstance
alias Door targetActivity=Only

start Door
start Door
expect tasks [Only#2] [Only#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-unique
