# A reset reparents activities without looking at launch modes.
scenario reset-pulls-into-single-instance
api 19-27 30-33 35-36
app com.example
activity Only launcher launchMode=singleInstance
activity Roamer allowTaskReparenting=true
app com.other
activity Other launcher

tap Other
start Roamer
tap Only
expect tasks [Only#1 Roamer#1] home [Other#1]
expect result START_SUCCESS
expect no-event new-intent
expect broken single-instance-alone
