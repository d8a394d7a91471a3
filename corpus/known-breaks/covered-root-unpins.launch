# The root is held only while it is also the top, so from beneath it can remove the pinned task.
scenario covered-root-unpins
api 28-36
app com.example
activity Main launcher
activity Next

tap Main
lock-task
start Next
finish-and-remove-task Main#1
expect tasks home
expect broken pinned-stays-front
