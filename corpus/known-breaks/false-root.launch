# An activity that was reordered or reparented can be taken for its task's root, so that finishing
# it returns to home.
scenario false-root
api 19 24-25
app com.example
activity Main launcher
activity Next

tap Main
start Next
start Main flags=REORDER_TO_FRONT
back
expect tasks home [Next#1]
expect broken gesture-shows-its-task

# Clearing the reordered root returns to home, although the task is pinned.
scenario cleared from a pinned task
api 24-25
app com.one
activity A launchMode=singleTop
activity B launcher

tap B
start A
lock-task
start B flags=REORDER_TO_FRONT &
start A flags=CLEAR_TOP from=B#1
expect tasks home [A#1]
expect result START_DELIVERED_TO_TOP
expect broken pinned-stays-front

# Home comes forward and covers the true root, which ends the pinned task.
scenario over a pinned noHistory root
api 24-25
app com.one
activity A launcher noHistory=true

tap A
lock-task
start A &
start A flags=REORDER_TO_FRONT from=A#1 &
finish A#2
expect tasks home
expect broken pinned-stays-front
