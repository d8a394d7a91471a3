# Reopening a document with another intent than its task's first delivers it, and then adds an
# instance as well.
scenario document-delivered-and-added
api 26-29
app com.example
activity Main launcher

tap Main
start Main flags=NEW_DOCUMENT
expect tasks [Main#1 Main#2] home
expect result START_SUCCESS
expect event new-intent Main#1
expect broken clear-top-clears
