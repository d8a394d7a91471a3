# The same app with what its code does, which makes the finding certain.
api 30-

manifest AndroidManifest.xml
route Library Article
