# Sequences that a search meets only once in many millions of steps.

# Finishing the front task brings home forward, which must not hide the task beneath.
scenario a force-stop counts through the home stack too
api 24-25
app com.one
activity A
activity B documentLaunchMode=intoExisting
app com.two
activity C

start A flags=NEW_TASK activityType=recents
home
start B activityType=recents
start C
force-stop com.one
expect holds finish-takes-its-own

# So the reused task stays behind, and its reset pulls nothing from the tasks in front.
scenario a caller under another user's home is buried
api 21-22 24-27
app com.one
activity A allowTaskReparenting=true
app com.two
activity B launcher

switch-user 10
start A flags=NEW_TASK data=https://example.com/a
tap B
start A
home
move-task-to-back
start A flags=NEW_TASK|RESET_TASK_IF_NEEDED
expect tasks [A#1 A#3] home [B#1 A#2]
expect result START_SUCCESS
expect holds reset-obeys-attributes

# In between it leaves Overview, as it asked to.
scenario a task is emptied and refilled by one start
api 21-23
app com.one
activity A launcher autoRemoveFromRecents=true

tap A
start A
kill com.one &
start A flags=CLEAR_TOP from=A#1 &
expect tasks [A#3] home
expect result START_SUCCESS
expect holds overview-is-current

# The reset falls through to another user's task.
scenario a task that was never shown is emptied and refilled
api 26-27
app com.one
activity A launcher

stop-app-switches
tap A
swipe A#1 &
tap A
tap A &
switch-user 11
tap A
start A flags=NEW_TASK|CLEAR_TOP|RESET_TASK_IF_NEEDED
expect tasks home
expect result START_SUCCESS
expect holds overview-is-current

# Neither has passed the gate, so the queue stays.
scenario home restarts while a monitor blocks a start
api 19-28
app com.one
activity A
app com.two

monitor com.two block=true
stop-app-switches
start A flags=NEW_TASK from=app:com.one
finish &
start A flags=NEW_TASK from=app:com.two
expect tasks home
expect result START_SUCCESS
expect holds pending-drains

# It acts for a user in the background, although the instance that it names is gone.
scenario picking another user's empty task
api 24-36
app com.one
activity A launcher
activity B launcher noHistory=true

tap B
switch-user 10
tap A
recents B
expect tasks home [A#1]
expect holds overview-is-current

# The reopened task lies in front unseen, while home is resumed.
scenario picking another user's empty task over an app
api 21-22
app com.one
activity A launcher noHistory=true
activity B launchMode=singleInstance

tap A
switch-user 10
start B
recents A
expect tasks [B#1] home
expect holds top-is-resumed

# The task is not empty, so the pick creates nothing.
scenario picking another user's task by its finished root
api 23-36
app com.one
activity A launcher
activity B launcher noHistory=true

tap B
start A
switch-user 10
tap A
recents B
expect tasks home [A#2]
expect holds overview-is-current
