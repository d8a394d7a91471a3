# When an existing instance takes the intent, the result link is dropped without a cancel.
scenario old-instance-never-answers
api 19-36
app com.example
activity Main launcher
activity Next

tap Main
start Next
start Main flags=REORDER_TO_FRONT request=1
expect tasks [Next#1 Main#1] home
expect result START_DELIVERED_TO_TOP
expect event new-intent Main#1
expect broken one-result
