# An activity that declares another app's affinity and allows reparenting is pulled on top of that
# app.
scenario reparenting-hijack
api 19-27
app com.example
activity Main launcher
app com.other
activity Other launcher
activity Copy taskAffinity=com.example allowTaskReparenting=true

tap Other
start Copy
tap Main
expect tasks [Main#1 Copy#1] home [Other#1]
expect result START_SUCCESS
expect no-event new-intent
expect broken task-isolation
