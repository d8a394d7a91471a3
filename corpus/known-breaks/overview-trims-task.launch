# A task that Overview trims from its list is destroyed.
scenario overview-trims-task
api 28-36
app com.example
activity Secret launcher excludeFromRecents=true
app com.other
activity Other launcher

tap Secret
tap Other
expect tasks [Other#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken no-silent-loss
