plugins { alias(libs.plugins.android.application) }
object Levels { const val MIN = 23 }
val host: String by extra("example.com")
configure<ApplicationExtension> {
    namespace = "com.example"
    defaultConfig {
        minSdk { version = release(Levels.MIN) }
        targetSdk = libs.versions.target.get().toInt()
        manifestPlaceholders += mapOf("host" to host)
        System.getenv("SUFFIX")?.let { applicationIdSuffix = it }
    }
    productFlavors { create("free") { manifestPlaceholders["a"] = if (true) "b" else "c" } }
}
