# A stack is raised by giving its top the focus, which does nothing if the system believes that it
# has it already.
scenario stale-focus
api 23
app com.example
activity Roamer launcher launchMode=singleTop allowTaskReparenting=true
app com.other
activity Other launcher

tap Other
start Roamer
tap Roamer
home
expect tasks [Roamer#1] home [Other#1]
expect broken gesture-shows-its-task

# REORDER_TO_FRONT raises the home stack and leaves the focus with the other.
scenario after a reordering
api 23
app com.one
activity A

start A
start A flags=NEW_TASK
start A flags=REORDER_TO_FRONT from=A#1
recents A#2
expect tasks home [A#2]
expect broken gesture-shows-its-task
