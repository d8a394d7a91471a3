# If a start empties the task that it resets, it carries on in the task beneath, whatever and
# whoever's that is.
scenario reset-falls-through
api 26-27
app com.example
activity Main launcher
app com.other
activity Other launcher

tap Other
tap Main
start Main flags=NEW_TASK|CLEAR_TOP|RESET_TASK_IF_NEEDED
expect tasks [Other#1 Main#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken lands-in-right-task

# The reset pulls a finishing singleTop activity, which finishes its like: the root.
scenario by pulling a finishing duplicate
api 21-23
app com.one
activity A launcher launchMode=singleTop allowTaskReparenting=true
app com.two
activity B

tap A
start B flags=NEW_TASK
start A
finish &
start A flags=CLEAR_TASK|RESET_TASK_IF_NEEDED from=shell
expect tasks [A#3] home
expect result START_SUCCESS
expect broken lands-in-right-task
