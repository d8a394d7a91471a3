api 29-34
app com.example
activity Main launcher launchMode=singleTask
activity Article exported=false
route Main Article

tap Main
start Article
tap Main
expect tasks [Main#1] home
expect result START_TASK_TO_FRONT
expect event new-intent Main#1
expect broken icon-keeps-stack
