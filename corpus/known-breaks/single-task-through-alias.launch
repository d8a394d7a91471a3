# LAUNCH_ADJACENT looks for an instance, and misses one that came through an alias.
scenario single-task-through-alias
api 24-29
app com.example
activity Hub launchMode=singleTask
activity Next
alias Door targetActivity=Hub launcher

tap Door
start Next
start Hub flags=LAUNCH_ADJACENT
expect tasks [Hub#2] [Hub#1 Next#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-task-unique
