# Where icon-keeps-stack, main-not-duplicated, app-in-one-task and task-not-hijacked draw the line.
api 23-

app org.notes
activity List launcher
activity Pinned launcher launchMode=singleTask taskAffinity=org.notes.pinned
activity Note
activity Preview noHistory=true
activity Draft finishOnTaskLaunch=true
activity Call launchMode=singleInstance
activity Bubble launchMode=singleInstance excludeFromRecents=true
activity Sheet documentLaunchMode=intoExisting

app org.mail
activity Inbox launcher
activity Compose
activity Rogue launcher taskAffinity=org.notes

scenario a standard icon resumes the open screen
tap List
start Note
tap List
expect holds icon-keeps-stack

scenario a singleTask icon closes it
tap Pinned
start Note
tap Pinned
expect broken icon-keeps-stack

scenario finishOnTaskLaunch closes it too
tap List
start Draft
tap List
expect broken icon-keeps-stack

scenario a noHistory screen was never going to stay
tap Pinned
start Preview
tap Pinned
expect holds icon-keeps-stack

scenario a tap that only adds a copy breaks the other invariant
start List action=org.notes.SHOW from=shell
tap List
tap List
expect holds icon-keeps-stack
expect broken main-not-duplicated

scenario a copy that forwards and finishes is never seen
tap List
start List action=org.notes.SHOW from=shell
start Note &
finish List#2
expect holds main-not-duplicated

scenario a copy that the app starts itself is no entry
tap List
start List
expect holds main-not-duplicated

scenario the main screen inside another app's task
tap List
tap Inbox
start List
expect broken app-in-one-task

scenario any other screen may sit there
tap List
tap Inbox
start Note
expect holds app-in-one-task

scenario singleInstance splits the app
tap List
start Call
expect broken app-in-one-task

scenario second icons, documents and excluded tasks are apart on purpose
tap Pinned
tap List
start Sheet
start Bubble
expect holds app-in-one-task

scenario an app that claims the affinity first owns the task
api 23-29
tap Rogue
tap List
expect broken task-not-hijacked

scenario affinities are per app from API 30
api 30-
tap Rogue
tap List
expect holds task-not-hijacked

scenario a screen that another app puts on top
api 23-29
tap List
tap Inbox
start Rogue flags=NEW_TASK
tap List
expect broken task-not-hijacked

scenario a screen that the app opened itself
tap List
start Compose &
finish List#1
tap List
expect holds task-not-hijacked
