# The rarer ways to choose and reuse a task. Written from ActivityStarter.

app com.example
activity Main launcher
activity Detail
activity Side taskAffinity=com.example.side
activity Single launchMode=singleTask taskAffinity=com.example.single
activity Note documentLaunchMode=intoExisting
activity Trampoline noDisplay=true
activity Roamer allowTaskReparenting=true taskAffinity=com.example.side

app com.example.kiosk lockTaskAllowed=true
activity Kiosk launcher lockTaskMode=if_whitelisted
activity Help taskAffinity=com.example.help

scenario a launch task id picks its task outright
api 24-
tap Main
start Side flags=NEW_TASK
start Side task=Main#1 from=shell
expect reason launch-task-chosen
expect tasks [Main#1 Side#2] [Side#1] home

scenario a launch task id that is gone means no lookup at all
api 24-
tap Main
start Side flags=NEW_TASK
swipe Side#1
start Detail task=Side#1 from=shell
expect tasks [Detail#1] [Main#1] home

scenario a launch task id takes START_TASKS_FROM_RECENTS
api 24-
tap Main
start Detail task=Main#1
expect result SecurityException

scenario inTask adds to its task without NEW_TASK
api 21-
tap Main
start Side flags=NEW_TASK
start Detail inTask=Main#1
expect reason in-task-chosen
expect tasks [Main#1 Detail#1] [Side#1] home

scenario inTask with NEW_TASK only brings the task forward
api 21-29
tap Main
start Side flags=NEW_TASK
start Detail inTask=Main#1 flags=NEW_TASK
expect result START_TASK_TO_FRONT
expect tasks [Main#1] [Side#1] home

scenario inTask starts an emptied task afresh
api 21-
tap Main
start Side flags=NEW_TASK
back
start Detail inTask=Side#1
expect reason in-task-chosen
expect tasks [Detail#1] [Main#1]

scenario inTask refuses a singleTask activity over a live root
api 21-
tap Main
start Single inTask=Main#1
expect result IllegalArgumentException
expect tasks [Main#1] home

scenario picking an emptied task in Overview starts its base intent again
api 19-
tap Main
finish
recents Main#1
expect tasks [Main#2] home

scenario outside split screen LAUNCH_ADJACENT only skips the affinity
api 24-
tap Main
start Detail flags=NEW_TASK|LAUNCH_ADJACENT
expect tasks [Detail#1] [Main#1] home

scenario in split screen LAUNCH_ADJACENT opens the other half, and the caller still shows
api 24-
tap Main
split-screen
start Side flags=NEW_TASK|LAUNCH_ADJACENT from=Main#1
expect reason launched-adjacent
expect resumed Side#1
start Detail from=Main#1
expect resumed Detail#1

scenario LAUNCH_ADJACENT moves a task that it reuses to the other half
api 24-
tap Main
start Side flags=NEW_TASK
tap Main
split-screen
recents Side#1
start Main action=android.intent.action.MAIN category=android.intent.category.LAUNCHER flags=NEW_TASK|LAUNCH_ADJACENT
expect resumed Main#1
start Side flags=NEW_TASK|LAUNCH_ADJACENT from=Side#1
expect reason launched-adjacent
expect resumed Side#1

scenario a start stays on its caller's display, and a named display moves a reused task
api 26-
tap Main
start Side flags=NEW_TASK display=1
start Single
expect display Single#1 1
start Single display=0
expect reason moved-to-display
expect display Single#1 0

scenario a document that is launched behind leaves its caller resumed
api 21-
tap Main
start Note data=content://notes/1 behind=true
expect resumed Main#1
recents Note#1
expect resumed Note#1

scenario startActivityIfNeeded leaves the intent to a single-top caller
api 19-
tap Main
start Main flags=SINGLE_TOP ifNeeded=true
expect result START_RETURN_INTENT_TO_CALLER
expect no-event new-intent
start Detail flags=SINGLE_TOP ifNeeded=true
expect result START_SUCCESS

scenario startActivityIfNeeded does not add to a task that it reuses
api 19-
tap Main
start Main flags=NEW_TASK ifNeeded=true
expect result START_RETURN_INTENT_TO_CALLER
expect tasks [Main#1] home

scenario NEW_TASK with CLEAR_TASK on the pinned task is a violation
api 23-
tap Main
lock-task
start Detail flags=NEW_TASK|CLEAR_TASK
expect result START_RETURN_LOCK_TASK_MODE_VIOLATION

scenario an allow-listed app locks itself in, and only its own tasks may come forward
api 23-
tap Kiosk
start Main flags=NEW_TASK
expect result START_RETURN_LOCK_TASK_MODE_VIOLATION
start Help flags=NEW_TASK
expect resumed Help#1

scenario a task that a reset created has no base intent, and takes that of the next start
api 19
tap Main
start Roamer
tap Main
expect tasks [Main#1] home [Roamer#1]
start Side flags=NEW_TASK
expect reason identity-taken
expect tasks [Roamer#1] [Main#1] home

scenario a task that a reset created takes the intent of what is pushed into it
api 21-
tap Main
start Roamer
tap Main
expect reason identity-taken
start Side flags=NEW_TASK
expect tasks [Roamer#1 Side#1] [Main#1] home

scenario a start reports the trampoline itself
api 19-25
tap Main
start Trampoline from=shell
expect reported Trampoline#1

scenario a start through a noDisplay trampoline reports the top of the task that it reuses
api 26-
tap Main
start Trampoline from=shell
expect reported Main#1

scenario a start reports what lies under a trampoline that is finishing
api 26-
tap Main
start Trampoline
finish Trampoline#1 &
start Main action=android.intent.action.MAIN category=android.intent.category.LAUNCHER from=shell
expect reported Main#1

scenario a start into another user's task only ever adds, whatever its launch mode
api 30-
app com.example.solo
activity Solo launchMode=singleInstance
activity Fleeting launcher noHistory=true
tap Fleeting
switch-user 10
start Solo task=Fleeting#1 from=shell
start Solo
expect resumed Solo#2
expect holds single-instance-alone

scenario an emptied task that is picked in Overview resumes from the home screen
api 19-
app com.example.brief
activity Brief noHistory=true
start Brief flags=NEW_TASK
tap Main
recents Brief
expect resumed Brief#2

scenario a reset that reorders tasks does not come round to its own task
api 35
app com.example.users permission=INTERACT_ACROSS_USERS_FULL
activity Brief launcher finishOnTaskLaunch=true
activity Mover launcher allowTaskReparenting=true
switch-user 10
tap Brief
start Brief user=0
finish
start Brief flags=NEW_TASK
tap Mover
expect no-event new-intent
expect holds well-formed
