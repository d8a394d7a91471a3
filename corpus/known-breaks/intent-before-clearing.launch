# The intent is delivered first, and then a reset or CLEAR_TASK finishes its receiver.
scenario intent-before-clearing
api 24-29
app com.example
activity Hub launcher launchMode=singleTask
activity Next

tap Hub
start Next
start Hub flags=CLEAR_TASK
expect tasks [Hub#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken intent-not-lost
