# A start that would leave the pinned task is refused without a cancel.
scenario lock-violation-never-answers
api 21-32
app com.example
activity Main launcher
activity Next

tap Main
lock-task
start Next request=1 from=home
expect tasks [Main#1] home
expect result START_RETURN_LOCK_TASK_MODE_VIOLATION
expect no-event new-intent
expect broken one-result

# The timer fires in the step that pins the task.
scenario pinned as the queue is replayed
api 21-28
app com.one
activity A launcher

tap A
home
start A request=1 from=A#1
stop-app-switches
wait 4998ms
lock-task
expect tasks home [A#1]
expect broken one-result
