# From the caller's own process to a resolved, permitted start. Written from Activity, ContextImpl,
# Instrumentation, IntentFilter and executeRequest.

app com.example
activity Main launcher
activity Picker
activity Gone enabled=false

app com.example.viewer
activity Web
filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT category=android.intent.category.BROWSABLE scheme=https host=*.example.com pathPrefix=/docs
activity Image
filter action=android.intent.action.VIEW action=android.intent.action.SEND category=android.intent.category.DEFAULT mimeType=image/*
activity Share
filter action=android.intent.action.SEND category=android.intent.category.DEFAULT mimeType=*/*
activity Preferred
filter action=android.intent.action.EDIT category=android.intent.category.DEFAULT priority=1
activity Fallback
filter action=android.intent.action.EDIT category=android.intent.category.DEFAULT
activity Undefaulted
filter action=com.example.NO_DEFAULT
activity Private exported=false
activity Guarded permission=com.example.viewer.USE

app com.example.partner permission=com.example.viewer.USE
activity Partner launcher

app com.example.old targetSdk=26
activity Old launcher

scenario a child starts through its parent and gets its own result
api 19-
tap Main
start Picker request=7 child=first-tab
expect tasks [Main#1 Picker#1] home
finish result=-1
expect event result Main#1 request=7 code=-1 child=first-tab

scenario the first monitor that matches counts the hit
api 19-
tap Main
monitor com.example activity=Picker
monitor com.example
start Picker
start Main
start Picker
expect hits 2 1
expect tasks [Main#1 Picker#1 Main#2 Picker#2] home

scenario a blocking monitor ends the start and answers with its canned result
api 19-
tap Main
monitor com.example action=android.intent.action.EDIT block=true result=5
start action=android.intent.action.EDIT request=3
expect hits 1
expect event result Main#1 request=3 code=5
expect tasks [Main#1] home

scenario action, category and data pick one activity
api 19-
tap Main
start action=android.intent.action.VIEW category=android.intent.category.BROWSABLE data=https://www.example.com/docs/a
expect resumed Web#1

scenario a filter with only a type takes content data of that type
api 19-
tap Main
start action=android.intent.action.VIEW data=content://photos/1 type=image/png
expect resumed Image#1

scenario several matches start the chooser, unless one has a higher priority
api 19-
tap Main
start action=android.intent.action.EDIT
expect resumed Preferred#1
start action=android.intent.action.SEND type=image/png
expect reason resolved-to-chooser

scenario another path, another category or no DEFAULT category resolves to nothing
api 19-
tap Main
start action=android.intent.action.VIEW data=https://www.example.com/blog
expect result START_INTENT_NOT_RESOLVED
start action=android.intent.action.EDIT category=android.intent.category.BROWSABLE
expect result START_INTENT_NOT_RESOLVED
start action=com.example.NO_DEFAULT request=1
expect result ActivityNotFoundException
expect event result Main#1 request=1 code=0

scenario a disabled activity is not found
api 19-
tap Main
start Gone
expect result START_CLASS_NOT_FOUND
expect result ActivityNotFoundException

scenario another app may start neither what is not exported nor what it has no permission for
api 19-
tap Main
start Private request=1
expect result SecurityException
expect event result Main#1 request=1 code=0
start Guarded
expect result SecurityException
tap Partner
start Guarded
expect result START_SUCCESS
start Private
expect result START_SUCCESS

scenario naming another user takes a permission
api 19-
tap Main
start Picker user=10
expect result SecurityException

scenario an activity without the VOICE category cannot be started by voice
api 21-
start Picker voice=true from=app:com.example
expect result START_NOT_VOICE_COMPATIBLE
expect result SecurityException

scenario FORWARD_RESULT conflicts with a request
api 19-
tap Main
start Picker flags=FORWARD_RESULT request=1
expect result START_FORWARD_AND_REQUEST_CONFLICT
expect result AndroidRuntimeException

scenario file descriptors are refused in an intent and in a result
api 19-
tap Main
start Picker fileDescriptors=true
expect result IllegalArgumentException
start Picker request=1
finish result=-1 fileDescriptors=true
expect tasks [Main#1 Picker#1] home

scenario a context that is no activity needs NEW_TASK
api 19-23 28-
tap Main
start Picker from=app:com.example
expect result AndroidRuntimeException

scenario on 7 and 8 it does not
api 24-27
tap Main
start Picker from=app:com.example
expect tasks [Main#1 Picker#1] home

scenario an app that targets those releases keeps the leniency
api 28-
tap Old
start Old from=app:com.example.old
expect result START_SUCCESS
