# A task that another has displaced from Overview is destroyed when home comes forward.
scenario hidden-task-destroyed
api 30-33
app com.example
activity Main launcher
activity Only launchMode=singleInstance

tap Main
start Only
home
expect tasks home [Only#1]
expect broken no-silent-loss
