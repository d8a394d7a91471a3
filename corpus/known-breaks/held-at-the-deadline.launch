# The gate is still closed in the millisecond in which its timer fires, so a start made then waits
# for the next one to get through.
scenario held-at-the-deadline
api 19-28
app com.example
activity Late

home
wait 4999ms
start Late flags=NEW_TASK from=app:com.example
expect tasks home
expect result START_SWITCHES_CANCELED
expect pending 1
expect no-event new-intent
expect broken pending-drains
