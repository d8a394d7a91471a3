# Three ways to leave a sign-in screen behind.
api 19-36

app com.example
activity Splash launcher
activity SignIn
activity Feed

scenario start the next screen and finish, in one callback
tap Splash
start SignIn &
finish Splash#1
expect tasks [SignIn#1] home

scenario clear the task
tap Splash
start SignIn
start Feed flags=NEW_TASK|CLEAR_TASK
expect tasks [Feed#1] home

scenario ask for a result
tap Splash
start SignIn request=7
finish result=-1
expect tasks [Splash#1] home
expect event result Splash#1 request=7 code=-1
