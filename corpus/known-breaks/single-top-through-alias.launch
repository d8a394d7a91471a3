# An alias of a standard or singleTop activity is a component of its own.
scenario single-top-through-alias
api 19-23
app com.example
activity Top launchMode=singleTop
alias Door targetActivity=Top launcher

tap Door
start Top
expect tasks [Top#1 Top#2] home
expect result START_SUCCESS
expect no-event new-intent
expect broken single-top-not-doubled
