# The planted fuzzer's seed, which meets each planted fault and has steps to spare.
api 29

app com.one
activity A launcher
activity B launchMode=singleInstance
activity C

tap A
start C
start A flags=CLEAR_TOP
start B
start C
start B request=1
back
