# The start is only put off, and comes forward when the five seconds are over.
scenario held-start-surfaces
api 19-28
app com.example
activity Late

home
start Late flags=NEW_TASK from=app:com.example
wait 5s
expect tasks [Late#1] home
expect pending 0
expect broken home-holds
