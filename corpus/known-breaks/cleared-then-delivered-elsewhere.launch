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

# The task that was cleared may be the pinned one.
scenario outside the pinned task
api 21-22
app com.one
activity A launchMode=singleInstance taskAffinity=com.apart
activity B launcher launchMode=singleTop taskAffinity=com.apart

tap B
start A
lock-task
start B request=1
start B flags=NEW_TASK|CLEAR_TASK &
expect tasks [B#1] home
expect broken lock-task-contains

# A held start does the clearing, and the start that sets it off is the one delivered.
scenario by a replayed start
api 21-23
app com.one
activity A launcher launchMode=singleTop
app com.two
activity B
activity C

tap A
start B flags=NEW_TASK
start C
recents C#1
lock-task
start B flags=NEW_TASK|CLEAR_TOP from=app:com.one
start A flags=MULTIPLE_TASK
expect tasks [B#2] home [A#1]
expect result START_DELIVERED_TO_TOP
expect broken lock-task-contains

# The held start refills the pinned task, but leaves it behind.
scenario refilled behind
api 28-30
app com.one
activity A launcher

tap A
stop-app-switches
start A flags=NEW_TASK|MULTIPLE_TASK &
start A flags=NEW_TASK|CLEAR_TOP from=app:com.one
lock-task
start A flags=MULTIPLE_TASK|SINGLE_TOP
expect tasks [A#1] [A#3] home
expect result START_DELIVERED_TO_TOP
expect broken lock-task-contains
