# Held starts are replayed without resuming, and stay so if the start that set them off is refused.
scenario replay-covers-resumed
api 21-28
app com.example
activity Main launcher

start Main flags=NEW_TASK
lock-task
tap Main
tap Main
expect tasks [Main#1 Main#2] home
expect resumed Main#1
expect result START_SWITCHES_CANCELED
expect pending 1
expect no-event new-intent
expect broken top-is-resumed
