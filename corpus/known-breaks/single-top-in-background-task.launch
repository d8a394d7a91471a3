# Only the activity in front is compared, not the top of the task that the start goes to.
scenario single-top-in-background-task
api 19-29
app com.example
activity Main launcher
activity Top launchMode=singleTop
activity Apart taskAffinity=com.apart

tap Main
start Top
start Apart flags=NEW_TASK
start Top from=Top#1
expect result START_SUCCESS
expect no-event new-intent
expect broken single-top-not-doubled
