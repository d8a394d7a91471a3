# An activity that was reordered or reparented can be taken for its task's root, so that finishing
# it returns to home.
scenario false-root
api 19 24-25
app com.example
activity Main launcher
activity Next

tap Main
start Next
start Main flags=REORDER_TO_FRONT
back
expect tasks home [Next#1]
expect broken gesture-shows-its-task
