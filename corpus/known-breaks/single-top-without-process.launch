# An instance that has no process, because it is still starting or was killed, does not count as the
# top.
scenario single-top-without-process
api 19-36
app com.example
activity Main launcher
activity Top launchMode=singleTop

tap Main
start Top &
start Top from=Main#1
expect tasks [Main#1 Top#1 Top#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-top-not-doubled
