api 35
app com.one
activity A launcher launchMode=singleTop
activity B launcher launchMode=singleTop
activity C
activity D launcher

tap B
start D flags=NEW_TASK from=app:com.one &
start B flags=NEW_TASK|MULTIPLE_TASK from=home &
finish B#1 result=5
start A flags=NEW_TASK from=app:com.one
recents D#1
finish
tap B &
finish B#2
start A
finish result=-1
back
tap D
start C flags=NEW_TASK|MULTIPLE_TASK request=0
finish result=5
finish result=-1
back
tap B
start C data=content://notes/1 &
recents C#2
finish result=5 &
wait 61s
finish result=-1 &
finish B#4 &
finish B#4
tap A
start B flags=FORWARD_RESULT &
start B request=2 from=B#5 &
