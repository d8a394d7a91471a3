# The pulled overlay finishes its singleTop duplicate, the task's root, and the task goes with it.
# The reset must not go on pulling into that task.
api 24-27 30-36
app com.one
activity Main launcher
app com.two
activity Top launcher launchMode=singleTop allowTaskReparenting=true
activity Roamer allowTaskReparenting=true

tap Main
start Roamer
start Top task=Main#1 overlay=true from=shell &
tap Top
expect holds well-formed
expect holds index-matches-scan
expect holds no-silent-loss
