# Another task of the same affinity or identity comes first in the lookup.
scenario single-task-behind-rival
api 19-36
app com.example
activity Main launcher
activity Hub launchMode=singleTask

tap Main
start Hub
start Main flags=NEW_TASK|MULTIPLE_TASK
start Hub
expect tasks [Main#2 Hub#2] [Main#1 Hub#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-task-unique
