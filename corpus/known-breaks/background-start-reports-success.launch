# A start from the background that is aborted or kept behind reports success.
scenario background-start-reports-success
api 29-36
app com.example
activity Main

start Main flags=NEW_TASK from=app:com.example
expect tasks home
expect result START_SUCCESS
expect no-event new-intent
expect broken start-shows-target
