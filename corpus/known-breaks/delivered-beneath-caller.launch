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
