# A force-stop or the death of a process empties the pinned task, which ends the mode.
scenario death-unpins
api 21-36
app com.example
activity Main launcher

tap Main
lock-task
force-stop com.example
expect tasks home
expect broken pinned-stays-front
