# When the activity that is leaving has paused, home comes forward, although a start has brought
# another task there meanwhile.
scenario finish-overtakes-start
api 21-22
app com.example
activity Main launcher
activity Note

tap Main
start Note flags=NEW_DOCUMENT
tap Main
finish &
start Note flags=SINGLE_TOP from=home
expect tasks home [Note#1]
expect result START_DELIVERED_TO_TOP
expect no-event new-intent
expect broken start-shows-target
