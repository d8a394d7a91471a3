# A start with a result link is never delivered to the top.
scenario single-top-for-result
api 19-30
app com.example
activity Top launcher launchMode=singleTop

tap Top
start Top request=1
expect tasks [Top#1 Top#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-top-not-doubled
