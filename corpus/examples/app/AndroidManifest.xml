<?xml version="1.0" encoding="utf-8"?>
<!-- A reading list that takes shared links. Its launcher activity was made singleTask so that a
     share would not start a second copy, and now the icon closes whatever the reader had open. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="com.example.reader">

    <uses-sdk android:minSdkVersion="30" android:targetSdkVersion="36" />

    <application android:label="Reader">
        <activity
            android:name=".Library"
            android:exported="true"
            android:launchMode="singleTask">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
            <intent-filter>
                <action android:name="android.intent.action.SEND" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:mimeType="text/plain" />
            </intent-filter>
        </activity>

        <activity android:name=".Article" android:exported="false" />
    </application>
</manifest>
