# LAUNCH_ADJACENT finds an instance beneath the top, which takes a single-top intent and stays
# covered.
scenario adjacent-instance-stays-covered
api 24-29
app com.example
activity Top launcher launchMode=singleTop
activity Next

start Top flags=NEW_TASK
start Next
start Top flags=NEW_TASK|LAUNCH_ADJACENT
expect tasks [Top#1 Next#1] home
expect no-event new-intent
expect broken start-shows-target
