# Focus is given only after the resume, so if a finish has moved it meanwhile, the new top is not
# resumed.
scenario focus-moves-after-resume
api 19-23
app com.example
activity Main

start Main flags=NEW_TASK &
start Main from=home
start Main flags=CLEAR_TOP from=Main#1
expect tasks [Main#3] home
expect resumed Main#2
expect result START_SUCCESS
expect no-event new-intent
expect broken top-is-resumed
