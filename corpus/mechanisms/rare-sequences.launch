# Sequences that random search meets about once in a hundred million steps.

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
