<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="com.example">
  <uses-sdk android:minSdkVersion="23" android:targetSdkVersion="29" />
  <uses-permission android:name="android.permission.REORDER_TASKS" />
  <application android:taskAffinity=":shared">
    <activity android:name=".ui.Main" android:launchMode="@integer/mode">
      <intent-filter>
        <action android:name="android.intent.action.MAIN" />
        <category android:name="android.intent.category.LAUNCHER" />
      </intent-filter>
    </activity>
    <activity android:name="Línk" android:theme="@style/Hidden.Too" android:noHistory="@bool/yes"
        android:taskAffinity="" android:documentLaunchMode="intoExisting" android:maxRecents="3">
      <intent-filter android:priority="-5">
        <action android:name="android.intent.action.VIEW" />
        <category android:name="android.intent.category.DEFAULT" />
        <data android:scheme="@string/scheme" android:host="example.com" android:port="8080"
            android:pathPattern=".*\\.pdf" />
      </intent-filter>
    </activity>
    <activity-alias android:name=".Old" android:targetActivity=".ui.Main" android:enabled="false" />
  </application>
</manifest>
