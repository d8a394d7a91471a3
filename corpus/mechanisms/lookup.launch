# Which task, or which instance, a start finds. Written from findTaskLocked and findActivityLocked.

app com.example permission=START_TASKS_FROM_RECENTS,BIND_VOICE_INTERACTION,INTERACT_ACROSS_USERS_FULL
activity Main launcher
activity Detail
activity Viewer taskAffinity=com.example.media
activity Editor taskAffinity=com.example.media
activity Solo launchMode=singleInstance taskAffinity=com.example.solo
activity Talk
filter action=com.example.TALK category=android.intent.category.DEFAULT category=android.intent.category.VOICE
activity Alarm showForAllUsers=true taskAffinity=com.example.alarm
activity Top launchMode=singleTop
activity Loner taskAffinity=""

scenario the first task of the affinity wins, although one behind it is based on the activity
api 19-23
tap Main
start Viewer flags=NEW_TASK
start Editor flags=NEW_TASK|MULTIPLE_TASK
start Viewer flags=NEW_TASK
expect reason affinity-match
expect tasks [Editor#1 Viewer#2] [Viewer#1] [Main#1] home

scenario a task without an affinity is matched by its base activity
api 19-
tap Main
start Loner flags=NEW_TASK
tap Main
start Loner flags=NEW_TASK
expect reason ideal-match
expect resumed Loner#1

scenario an ideal match on the other display beats an affinity match on this one
api 26-
tap Main
start Viewer flags=NEW_TASK display=1
start Editor flags=NEW_TASK|MULTIPLE_TASK display=0
start Viewer flags=NEW_TASK
expect reason ideal-match
expect resumed Viewer#1
expect display Viewer#1 1

scenario an affinity match counts only on the preferred display
api 26-
tap Main
start Viewer flags=NEW_TASK display=1
start Editor flags=NEW_TASK display=0
expect reason no-task-matches
expect display Viewer#1 1
expect display Editor#1 0

scenario of two ideal matches the frontmost wins
api 26-28
tap Main
start Viewer flags=NEW_TASK
start Viewer flags=NEW_TASK|MULTIPLE_TASK display=1
start Viewer flags=NEW_TASK from=shell
expect resumed Viewer#2

scenario of two ideal matches the one on the preferred display wins
api 29-
tap Main
start Viewer flags=NEW_TASK
start Viewer flags=NEW_TASK|MULTIPLE_TASK display=1
start Viewer flags=NEW_TASK from=shell
expect resumed Viewer#1

scenario a voice task is never matched
api 21-
start Talk action=com.example.TALK voice=true from=app:com.example
expect tasks [Talk#1] home
start Talk action=com.example.TALK flags=NEW_TASK
expect reason no-task-matches
expect tasks [Talk#2] [Talk#1] home

scenario a singleInstance overlay hides its task from the lookup
api 24-26
tap Main
start Solo task=Main#1 overlay=true from=shell
expect tasks [Main#1 Solo#1] home
start Detail from=shell
expect reason no-task-matches

scenario an overlay is not the top of its task, and later activities go beneath it
api 27-
tap Main
start Solo task=Main#1 overlay=true from=shell
start Detail from=shell
expect reason affinity-match
expect tasks [Main#1 Detail#1 Solo#1] home
expect resumed Solo#1

scenario a task with only an overlay left is removed
api 24-
tap Main
start Detail task=Main#1 overlay=true from=shell
finish Main#1
expect tasks home

scenario an assistant task and an ordinary one never match each other
api 26-
tap Main
start Main activityType=assistant from=shell
expect reason no-task-matches
start Detail from=shell
expect tasks [Main#1 Detail#1] ...
start Main activityType=assistant from=shell
expect resumed Main#2

scenario a recents activity looks only at tasks of its own type
api 19-
tap Main
start Detail activityType=recents from=shell
expect reason no-task-matches
expect resumed Detail#1

scenario an activity that home starts without NEW_TASK lands in the home task
api 19-
start Detail
expect resumed Detail#1
expect tasks home
back
expect resumed home

scenario an implicit MAIN and HOME intent reaches the home task
api 19-
tap Main
start action=android.intent.action.MAIN category=android.intent.category.HOME
expect tasks home [Main#1]

scenario a start for a background user is placed but not shown
api 19-22 24-
tap Main
switch-user 10
switch-user 0
start Viewer flags=NEW_TASK user=10
expect resumed Main#1
expect tasks [Main#1] home
switch-user 10
expect tasks [Viewer#1] home

scenario Android 6 refuses a start for a background user
api 23
tap Main
start Viewer flags=NEW_TASK user=10
expect result START_NOT_CURRENT_USER_ACTIVITY

scenario showForAllUsers lets a background user's activity resume
api 23-
tap Main
start Alarm flags=NEW_TASK user=10
expect resumed Alarm#1

scenario findActivity does not see an instance that cannot be shown
api 24-
tap Main
start Solo user=10
start Solo user=10
expect reason no-task-matches

scenario findActivity by component finds singleInstance whatever the intent
api 19-
tap Main
start Solo data=content://notes/1
tap Main
start Solo data=content://notes/2
expect reason instance-found
expect event new-intent Solo#1

scenario findActivity by filter, for LAUNCH_ADJACENT, needs an equal intent
api 24-
tap Main
start Viewer flags=NEW_TASK data=content://notes/1
start Viewer flags=NEW_TASK|LAUNCH_ADJACENT data=content://notes/1
expect reason instance-found
expect tasks [Viewer#1] [Main#1] home
start Viewer flags=NEW_TASK|LAUNCH_ADJACENT data=content://notes/2
expect reason no-task-matches
expect tasks [Viewer#2] [Viewer#1] [Main#1] home

scenario PREVIOUS_IS_TOP names the new record, so it changes nothing
api 19-28
tap Main
start Top
start Top flags=PREVIOUS_IS_TOP
expect tasks [Main#1 Top#1] home

scenario PREVIOUS_IS_TOP leaves the caller out, so singleTop misses it
api 29-
tap Main
start Top
start Top flags=PREVIOUS_IS_TOP
expect tasks [Main#1 Top#1 Top#2] home

scenario a delayed record is not the front activity, so singleTop looks beneath it
api 19-28
app com.neighbour
tap Main
start Top
stop-app-switches
start Detail flags=NEW_TASK from=app:com.neighbour
expect pending 1
start Top
expect reason resume-delayed
expect result START_DELIVERED_TO_TOP
expect tasks [Main#1 Top#1 Detail#1] home
