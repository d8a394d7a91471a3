# PREVIOUS_IS_TOP hides the caller, so a single-top instance beneath it takes the intent and stays
# covered.
scenario delivered-beneath-caller
api 29-36
app com.example
activity Top launcher launchMode=singleTop
activity Next

tap Top
start Next
start Top flags=PREVIOUS_IS_TOP
expect tasks [Top#1 Next#1] home
expect result START_DELIVERED_TO_TOP
expect no-event new-intent
expect broken start-shows-target

# The instance beneath the caller may lie in another task than the pinned one.
scenario outside the pinned task
api 29
app com.one
activity A launcher
activity B taskAffinity=com.shared allowTaskReparenting=true

tap A
start B
tap A
lock-task
start B flags=SINGLE_TOP|PREVIOUS_IS_TOP
expect tasks [A#1] [B#1] home
expect result START_DELIVERED_TO_TOP
expect broken lock-task-contains
