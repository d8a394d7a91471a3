# Only the pinned task is kept from moving to the back, but moving another can resume home or take
# the pinned one along.
scenario moving-other-task-leaves-pin
api 21-27
app com.example
activity Main launcher
activity Next

start Next
start Main flags=NEW_TASK
lock-task
move-task-to-back Next#1
expect tasks home [Main#1]
expect resumed Next#1
expect broken pinned-stays-front

# The two share a stack, which goes back whole.
scenario of two home tasks
api 31-36
app com.one
activity A launchMode=singleInstance
activity B launcher

start A request=1
tap B
back
lock-task
move-task-to-back A#1
expect tasks [B#1] home home
expect broken pinned-stays-front
