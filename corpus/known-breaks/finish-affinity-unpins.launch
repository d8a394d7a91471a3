# finishAffinity is checked for its caller alone, and takes the pinned task's root along.
scenario finish-affinity-unpins
api 21-36
app com.example
activity Main launcher
activity Next

tap Main
lock-task
start Next
finish-affinity
expect tasks home
expect broken pinned-stays-front
