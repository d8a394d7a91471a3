# The app-switch gate and its pending queue. Written from checkAppSwitchAllowedLocked and
# doPendingActivityLaunches.

app com.example permission=START_ACTIVITIES_FROM_BACKGROUND
activity Main launcher
activity First taskAffinity=com.example.first
activity Second taskAffinity=com.example.second
activity Talk
filter action=com.example.TALK category=android.intent.category.DEFAULT category=android.intent.category.VOICE

app com.example.system permission=STOP_APP_SWITCHES,START_ACTIVITIES_FROM_BACKGROUND
activity Panel

app com.example.other permission=START_ACTIVITIES_FROM_BACKGROUND
activity Third

scenario the gate is still closed at exactly 5 s, and open a moment later
api 19-30
home
wait 4999ms
start First flags=NEW_TASK from=app:com.example
expect result START_SWITCHES_CANCELED
start Second flags=NEW_TASK from=app:com.example
expect result START_SUCCESS

scenario the second start that gets through opens the gate for everyone
api 19-30
stop-app-switches
start Panel flags=NEW_TASK from=shell
start First flags=NEW_TASK from=app:com.example
expect result START_SWITCHES_CANCELED
start Main from=shell
expect reason gate-reopened
start Third flags=NEW_TASK from=app:com.example.other
expect result START_SUCCESS

scenario a caller with STOP_APP_SWITCHES passes
api 19-30
home
start Panel flags=NEW_TASK from=app:com.example.system
expect reason may-stop-app-switches
expect resumed Panel#1

scenario a PendingIntent's sender lends it STOP_APP_SWITCHES
api 21-30
home
start First flags=NEW_TASK from=app:com.example sender=app:com.example.system
expect resumed First#1

scenario on 4.4 only the PendingIntent's creator counts
api 19
home
start First flags=NEW_TASK from=app:com.example sender=app:com.example.system
expect result START_SWITCHES_CANCELED

scenario a voice session passes
api 21-30
home
start Talk action=com.example.TALK voice=true from=app:com.example
expect reason voice-passes-gate
expect resumed Talk#1

scenario the queue replays first in, first out, and only the last resumes
api 19-30
home
start First flags=NEW_TASK from=app:com.example
start Second flags=NEW_TASK from=app:com.example
expect pending 2
wait 5s
expect reason resume-delayed
expect pending 0
expect tasks [Second#1] [First#1] ...
expect resumed Second#1

scenario a replay that throws crashes its caller, and the queue still drains
api 24-30
home
start First flags=NEW_TASK from=app:com.example replayThrows=true
start Third flags=NEW_TASK from=app:com.example.other
wait 5s
expect event crash com.example
expect pending 0
expect tasks [Third#1] home

scenario a replay throws by itself when a reset meets a task that clear-top has emptied
api 24-27
tap Main
home
start Main flags=NEW_TASK|CLEAR_TOP|RESET_TASK_IF_NEEDED from=app:com.example.other
wait 5s
expect event crash com.example.other
expect pending 0

scenario a replay's exception escapes into the start that set it off
api 19-23
home
start First flags=NEW_TASK from=app:com.example replayThrows=true
start Third flags=NEW_TASK from=app:com.example.other
start Main from=shell
expect result NullPointerException
expect no-event crash
expect pending 1
