# A start for the fuzzer. Every other scenario under corpus/ is one too.
api 29

app com.one
activity A launcher
activity B launchMode=singleTask taskAffinity=com.two
app com.two
activity C launcher allowTaskReparenting=true

tap A
start B request=1
start C flags=CLEAR_TOP &
finish B#1
home
tap C
back
