# A reset reparents activities without comparing the users of their tasks.
scenario reset-crosses-users
api 19-27
app com.example
activity Main launcher
activity Roamer allowTaskReparenting=true

tap Main
start Roamer
switch-user 10
tap Main
expect tasks [Main#2 Roamer#1] home
expect resumed Main#2
expect result START_SUCCESS
expect no-event new-intent
expect broken user-isolation
