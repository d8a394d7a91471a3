# An app that declares another's affinity receives that app's taps and starts.
scenario affinity-hijack
api 19-29
app com.example
activity Main launcher
app com.other
activity Copy launcher taskAffinity=com.example

tap Copy
tap Main
expect tasks [Copy#1] home
expect result START_TASK_TO_FRONT
expect no-event new-intent
expect broken task-isolation
