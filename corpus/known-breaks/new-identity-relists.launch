# A task in the background that takes a new identity goes to the head of Overview, and may displace
# the front one.
scenario new-identity-relists
api 33-36
app com.example
activity Main launcher relinquishTaskIdentity=true
activity Brief noHistory=true relinquishTaskIdentity=true
app com.other
activity Other

tap Main
start Brief
start Other flags=NEW_TASK
expect tasks [Other#1] [Main#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken overview-is-current
