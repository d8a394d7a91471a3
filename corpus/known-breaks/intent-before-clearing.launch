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

# The reset pulls an activity in, and clearing that away removes the task of the overlay.
scenario an overlay left alone
api 24-26
app com.one
activity A allowTaskReparenting=true
activity B launcher launchMode=singleTask

start A
tap B
start A &
start B task=A#1 overlay=true from=shell
tap B
expect tasks [B#3] home [B#1]
expect result START_SUCCESS
expect broken intent-not-lost
