# The top of a reused task is cleared twice, which takes a second standard instance and all above
# it.
scenario double-clear-top
api 24-29
app com.example
activity Main launcher

tap Main
start Main
start Main flags=NEW_TASK|CLEAR_TOP
expect tasks [Main#3] home
expect result START_SUCCESS
expect no-event new-intent
expect broken clear-top-clears
