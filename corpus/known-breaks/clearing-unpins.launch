# A start clears or resets the pinned task, root included, without the check that keeps the root
# from finishing.
scenario clearing-unpins
api 21-29
app com.example
activity Main launcher

tap Main
lock-task
start Main flags=CLEAR_TOP
expect tasks [Main#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken pinned-stays-front
