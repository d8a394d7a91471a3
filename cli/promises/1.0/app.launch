api 29-34
app com.example
activity Main launcher launchMode=singleTask
activity Article exported=false
route Main Article
