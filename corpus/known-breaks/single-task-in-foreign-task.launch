# The lookup is for a task, not an instance, and misses one that lives in a task of another identity
# and affinity.
scenario single-task-in-foreign-task
api 21-36
app com.example
activity Hub launchMode=singleTask
app com.other
activity Other launcher

tap Other
start Hub request=1
start Other
start Hub
expect tasks [Hub#2] [Other#1 Hub#1 Other#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-task-unique
