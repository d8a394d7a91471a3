# Reusing the front task reports DELIVERED_TO_TOP even if nothing was delivered.
scenario unmoved-task-reports-delivery
api 28-36
app com.example
activity Main launcher
activity Next

tap Main
start Next flags=NEW_TASK|RESET_TASK_IF_NEEDED
expect tasks [Main#1] home
expect result START_DELIVERED_TO_TOP
expect no-event new-intent
expect broken start-shows-target
