# Where result-delivered, intent-delivered, back-returns-to-sender, stack-bounded and
# same-on-all-releases draw the line.
api 23-

app org.notes minSdk=23
activity List launcher
activity Note
activity Preview noHistory=true
activity Search launchMode=singleTop
activity Import launchMode=singleTask
activity Call launchMode=singleInstance
activity Guest allowTaskReparenting=true

app org.mail
activity Inbox launcher
activity Attach

scenario a plain request is answered
tap List
start Attach request=1
finish result=-1
expect holds result-delivered

scenario NEW_TASK cancels a request at once
tap List
start Attach request=1 flags=NEW_TASK
expect broken result-delivered

scenario so does forwarding it with NEW_TASK
tap List
start Note request=1
start Attach flags=FORWARD_RESULT|NEW_TASK
expect broken result-delivered

scenario a noHistory caller is gone before the answer
tap List
start Preview
start Attach request=1
expect broken result-delivered

scenario a caller may finish itself
tap List
start Attach request=1 &
finish List#1
expect holds result-delivered

scenario the intent that began a task is dropped the second time
start Note action=org.notes.REMIND from=shell
start Note action=org.notes.REMIND from=shell
expect broken intent-delivered

scenario a link to what is already showing loses nothing
start Note data=notes://7 from=shell
start Note data=notes://7 from=shell
expect holds intent-delivered

scenario the same link once it is covered
start Note data=notes://7 from=shell
start Search
start Note data=notes://7 from=shell
expect broken intent-delivered

scenario an icon may just resume its own task
tap List
start Note
tap List
expect holds intent-delivered

scenario a singleTask entry pulls the old task under itself
tap List
tap Inbox
start Import
back
expect broken back-returns-to-sender

scenario another app is owed nothing after a detour
tap List
tap Inbox
start Import
recents Import#1
back
expect holds back-returns-to-sender

scenario the app's own screen still is
api 23-29
tap List
start Call
start Note
recents Note#1
back
expect broken back-returns-to-sender

scenario a cycle of standard screens
tap List
start Note
start List
start Note
start List
expect holds stack-bounded
start Note
start List
expect broken stack-bounded

scenario CLEAR_TOP ends it
tap List
start Note
start List flags=CLEAR_TOP
start Note
start List flags=CLEAR_TOP
start Note
start List flags=CLEAR_TOP
expect holds stack-bounded

scenario singleTop takes repeated notifications
tap List
start Search from=shell
start Search from=shell
start Search from=shell
expect holds stack-bounded
expect holds same-on-all-releases

scenario Android 9 and 10 do not reparent
api 28-29
tap Inbox
start Guest
tap List
expect broken same-on-all-releases
