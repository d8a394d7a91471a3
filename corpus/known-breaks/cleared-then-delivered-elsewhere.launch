# After the clearing, a single-top instance in front takes the intent and the task stays empty.
scenario cleared-then-delivered-elsewhere
api 19-30
app com.example
activity Main launcher
activity Top launchMode=singleTop
app com.other
activity Other launcher

tap Main
tap Other
start Top
start Top flags=NEW_TASK|CLEAR_TASK
expect tasks [Other#1 Top#1] home
expect result START_DELIVERED_TO_TOP
expect event new-intent Top#1
expect broken clear-task-leaves-one
