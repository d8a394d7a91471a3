# A noHistory activity is finished as it is stopped, and destroyed only at the next idle.
scenario no-history-lingers
api 19-22
app com.example
activity Splash launcher noHistory=true
activity Main

tap Splash
start Main
expect tasks [Main#1] home
expect result START_SUCCESS
expect no-event new-intent
expect broken finished-are-destroyed
