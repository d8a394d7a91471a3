# A caller whose task lies under another of its stack does not bring the reused task forward.
scenario buried-caller
api 21-27
app com.example
activity Only launcher launchMode=singleInstance
activity Next

tap Only
start Next
start Only from=Only#1
expect tasks [Next#1] [Only#1] home
expect result START_TASK_TO_FRONT
expect no-event new-intent
expect broken start-shows-target
