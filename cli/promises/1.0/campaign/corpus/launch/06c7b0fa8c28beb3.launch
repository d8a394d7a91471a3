api 23
device overviewCap=4
app com.one
activity A launcher launchMode=singleInstancePerTask taskAffinity=""
activity B
app com.two
activity C launcher taskAffinity=com.one
activity D launcher launchMode=singleTop
app com.three
activity E launcher launchMode=singleInstancePerTask taskAffinity=com.shared

tap A
start A
finish result=5
home
tap E
start D request=0
start A
start C request=2
start E request=1
start C
start D action=android.intent.action.VIEW
switch-user 10
tap E
start C request=1
start D action=android.intent.action.VIEW request=0
start A
start B request=2
finish
finish result=5
start A request=0
start C action=android.intent.action.SEND request=1
start C
start E
start D action=android.intent.action.SEND request=0
finish
start D request=0
finish result=5
start A
start B action=android.intent.action.VIEW request=0
start B request=2
start C
start C request=1
switch-user 10
finish result=5
start B
switch-user 0
switch-user 11
tap A
start D
home
tap C
start D action=android.intent.action.SEND
start C
