# What each launch mode does when its activity is started a second time.
api 19-36

app com.example
activity Main launcher
activity Detail
activity Search launchMode=singleTop
activity Inbox launchMode=singleTask
activity Call launchMode=singleInstance

scenario standard makes a new instance every time
tap Main
start Detail
start Detail
expect tasks [Main#1 Detail#1 Detail#2] home

scenario singleTop reuses the instance that is on top, and no other
tap Main
start Search
start Search
expect tasks [Main#1 Search#1] home
expect event new-intent Search#1
start Detail
start Search
expect tasks [Main#1 Search#1 Detail#1 Search#2] home
expect no-event new-intent

scenario singleTask finishes what is above it
tap Main
start Inbox
start Detail
start Inbox
expect tasks [Main#1 Inbox#1] home
expect event new-intent Inbox#1

scenario singleInstance keeps its task to itself
tap Main
start Call
expect tasks [Call#1] [Main#1] home
start Detail
expect tasks [Main#1 Detail#1] [Call#1] home
