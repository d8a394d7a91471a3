api 30-34
app com.one
activity A launchMode=singleInstance
activity B launcher

start A request=1
tap B
start A from=A#1
