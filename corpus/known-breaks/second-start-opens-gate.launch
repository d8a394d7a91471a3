# The second start that gets through, counting Home's own, opens the gate for every app.
scenario second-start-opens-gate
api 19-28
app com.example
activity Late
app com.other
activity Other launcher

home
tap Other
start Late flags=NEW_TASK from=app:com.example
expect tasks [Late#1] [Other#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken home-holds
