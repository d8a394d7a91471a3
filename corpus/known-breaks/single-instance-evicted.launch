# Starting a singleInstance activity in its caller's task destroys its other instance.
scenario single-instance-evicted
api 34-36
app com.example
activity Main launcher
activity Only launchMode=singleInstance

start Only
start Main
start Only request=1
expect tasks [Main#1 Only#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken no-silent-loss
