# This has no expectations, so `launchcheck run FILE --api 19-36` compares the releases.
scenario Back on the launcher activity, then its icon

app com.example
activity Main launcher

tap Main
back
tap Main
