# A task that is moved behind nothing but another user's tasks stays in front.
scenario nothing-to-uncover
api 23
app com.example
activity Main launcher

tap Main
switch-user 10
tap Main
switch-user 0
move-task-to-back
expect tasks [Main#1] home
expect broken gesture-shows-its-task
