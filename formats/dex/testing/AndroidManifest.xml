<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="app.sample">
  <uses-sdk android:minSdkVersion="26" android:targetSdkVersion="29"/>
  <application>
    <activity android:name="app.A"/>
    <activity android:name="app.B"/>
    <activity android:name="app.Elsewhere"/>
  </application>
</manifest>
