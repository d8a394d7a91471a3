<manifest xmlns:a="http://schemas.android.com/apk/res/android"
    xmlns:tools="http://schemas.android.com/tools" package="com.example">
  <application a:allowTaskReparenting="true">
    <activity a:name=".Main" a:taskAffinity="${applicationId}.main" tools:remove="a:noHistory">
      <meta-data a:name="android.activity.launch_mode" a:value="singleInstancePerTask" />
      <intent-filter tools:node="removeAll" />
    </activity>
    <activity a:name="org.library.Main" a:exported="${open}" tools:node="replace" />
    <activity a:name=".Gone" tools:node="remove" />
  </application>
</manifest>
