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
