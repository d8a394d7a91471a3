# A restricted start into the front task is added on top, and the activity beneath stays resumed.
scenario restricted-start-covers-resumed
api 29-36
app com.example
activity Main launcher
activity Next
app com.other
activity Other

start Other &
start Next from=home
start Other from=Other#1
expect tasks home
expect resumed Next#1
expect result START_SUCCESS
expect no-event new-intent
expect broken top-is-resumed
