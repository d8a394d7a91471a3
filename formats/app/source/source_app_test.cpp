#include <gmock/gmock.h>

#include "formats/app/testing/imported.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::UnorderedElementsAre;

class GradleFolder : public testing::Test {
 protected:
  GradleFolder() {
    folder.write("settings.gradle", "include ':app'");
    main_manifest = folder.write(
        "app/src/main/AndroidManifest.xml",
        manifest_with(R"(<activity android:name=".Main" android:taskAffinity="${stem}.main"/>)",
                      ""));
  }

  Imported read(const AppOptions& options = {}) { return Imported({folder.path()}, options); }
  Imported read_script(std::string_view script, const AppOptions& options = {}) {
    folder.write("app/build.gradle", script);
    return read(options);
  }

  TempFolder folder;
  std::string main_manifest;
};

TEST_F(GradleFolder, ResolvesClassesByNamespaceAndAffinitiesById) {
  const Imported app = read_script(R"(
      final def ID = "org.id"  // applicationId "commented.out"
      android {
        defaultConfig {
          applicationId ID; testApplicationId 'org.decoy'
          minSdkVersion 21
          manifestPlaceholders.stem = "$applicationId"
        }
        namespace 'org.code'
        testNamespace 'org.decoy'
      })");
  EXPECT_EQ(app.declared.class_names.at("org.id/Main"), "org.code.Main");
  EXPECT_EQ(app.affinity_of("Main"), "org.id.main");
  EXPECT_EQ(app.declared.source_of("org.id", "minSdk")->line, 6);
  EXPECT_EQ(Imported({main_manifest}).printed(), app.printed());
}

TEST_F(GradleFolder, FindsALevelWhereverScriptsKeepIt) {
  folder.write("gradle.properties", "# levels\nMIN = 24\n");
  folder.write("gradle/libs.versions.toml", "[versions]\nsdk-min = \"24\" # note\n[plugins]\n");
  folder.write("build.gradle", "buildscript { ext { min_sdk = 24 } }\napply from: 'more.gradle'");
  folder.write("more.gradle", "ext.versions = [\n'min': 20 + 4,\n]");
  folder.write("buildSrc/src/main/kotlin/Levels.kt", "object Levels { const val MIN: Int = 24 }");
  for (const std::string statement : {
           "minSdk = 24",
           "minSdkVersion(24)",
           "minSdk { version = release(libs.versions.sdk.min.get().toInt()) }",
           "minSdk = libs.findVersion(\"sdk-min\").get().toString().toInt()",
           "minSdkVersion project.properties.MIN.toInteger()",
           "minSdk Integer.parseInt(MIN)",
           "minSdk = (project.property(\"MIN\") as String).toInt()",
           "minSdk = providers.gradleProperty(\"MIN\").get().toInt()",
           "minSdk rootProject.ext.min_sdk",
           "minSdk = rootProject.extra[\"min_sdk\"] as Int",
           "minSdk versions.min",
           "with(defaultConfig) { minSdk = 24 }",
           "minSdk = Levels.MIN",
           "minSdk = System.getenv(\"MIN\")?.toInt()\n ?: 24",
           "minSdk hasProperty('fast') ? 30 : 24",
           "minSdk 24\nif (project.hasProperty('fast')) { minSdk 30 }",
       }) {
    EXPECT_EQ(read_script("android { defaultConfig {\n" + statement + "\n} }").app().min_sdk,
              ApiLevel{24})
        << statement;
  }
  folder.write("common.gradle", "android.defaultConfig.minSdk = 24");
  EXPECT_EQ(read_script(R"(apply from: "$rootDir/common.gradle")").app().min_sdk, ApiLevel{24});
  folder.write("build-logic/src/App.kt",
               "abstract class App { fun go() { defaultConfig { minSdk = 26 } } }");
  EXPECT_EQ(read_script("android { }").app().min_sdk, ApiLevel{26});
}

TEST_F(GradleFolder, DoesNotGuessWhatIsComputed) {
  for (const std::string statement : {"minSdk flutter.minSdkVersion", "minSdk = compute(24)",
                                      "minSdk 30 - 6", "minSdk 24\nif (isCi()) minSdk 30"}) {
    const Imported app = read_script("android { defaultConfig {\n" + statement + "\n} }");
    EXPECT_EQ(app.app().min_sdk, std::nullopt) << statement;
    EXPECT_THAT(app.notices, Contains(HasSubstr("--min-sdk")));
  }
  EXPECT_THAT(
      read_script("android { namespace 'a.b'\ndefaultConfig { applicationId id() } }").notices,
      Contains(HasSubstr("build.gradle:2: applicationId is computed")));
}

TEST_F(GradleFolder, TakesLevelsFromTheSettingsScript) {
  folder.write("settings.gradle", "gradle.ext.id = 'org.id'\nandroid { minSdk = 24 }");
  const Imported app = read_script("android { namespace gradle.ext.id }");
  EXPECT_EQ(app.app().min_sdk, ApiLevel{24});
  EXPECT_EQ(app.package(), "org.id");
}

constexpr std::string_view kCompleteScript =
    "def level = 24; android { namespace 'a.b'; defaultConfig { minSdk 24; targetSdk 34; "
    "applicationId 'a.b'; manifestPlaceholders.stem = 'a' } }\n";

TEST_F(GradleFolder, NamesTheLineAndFlagOfWhatItSkips) {
  folder.write("app/src/main/AndroidManifest.xml",
               manifest_with(R"(<activity android:name=".Main" android:enabled="@bool/on"/>)", ""));
  const std::vector<std::pair<std::string, std::string>> advice_by_statement{
      {"androidComponents { beforeVariants(all()) { it.minSdk = 30 } }", "--min-sdk"},
      {"androidComponents.onVariants(all(), { it.applicationId.set('c.d') })", "--package"},
      {"android.applicationVariants.all { v -> v.mergedFlavor.setApplicationId('c.d') }",
       "--package"},
      {"android.buildTypes.matching { true }.all { applicationIdSuffix '.x' }", "--package"},
      {"android.buildTypes[pick()].applicationIdSuffix = '.x'", "--package"},
      {"android.productFlavors.all { manifestPlaceholders.stem = name }", "--placeholder"},
      {"android.buildTypes.release.manifestPlaceholders = load()", "--placeholder"},
      {"android.defaultConfig.manifestPlaceholders[key()] = 'b'", "--placeholder"},
      {"afterEvaluate { android.namespace = 'c.d' }", "--namespace"},
      {"for (type in types) { type.resValue 'bool', 'on', 'true' }", "--resource"},
      {"try { load() } catch (e) { android.defaultConfig.targetSdk 30 }", "--target-sdk"},
      {"when (kind) { 1 -> android.defaultConfig.targetSdk = 30 }", "--target-sdk"},
      {"def raise(config) { config.minSdkVersion(30) }", "--min-sdk"},
      {"def raise = { minSdk 30 }", "--min-sdk"},
      {"android.sourceSets.main.manifest.srcFile pick()", "which manifest"},
      {"apply from: 'absent.gradle'", "not among the project's files"},
  };
  for (const auto& [statement, advice] : advice_by_statement) {
    EXPECT_THAT(read_script(std::string(kCompleteScript) + statement).notices,
                Contains(testing::AllOf(HasSubstr("build.gradle:2: "), HasSubstr(advice))))
        << statement;
  }
}

TEST_F(GradleFolder, IsSilentOnSkippedCodeThatChangesNothing) {
  for (const char* statement : {
           "android { testOptions { targetSdk = 30 }; lint.targetSdk = 30 }",
           "android.applicationVariants.all { println applicationId + minSdk.apiLevel }",
           "afterEvaluate { def minSdk = 3; upload(applicationId = it.applicationId) }",
           "tasks.register('x') { namespace = 'x' }; val y = tasks.named('y') { minSdk = 1 }",
           "androidComponents { onVariants { tasks.register('x') { applicationId.set('x') } } }",
           "android.applicationVariants.all { resValue 'string', 'app_name', name }",
           "if (false) { afterEvaluate { android.defaultConfig.minSdk 30 } }",
       }) {
    EXPECT_THAT(read_script(std::string(kCompleteScript) + statement).notices,
                testing::Not(Contains(HasSubstr("skipped"))))
        << statement;
  }
}

TEST_F(GradleFolder, IsSilentOnSkippedCodeOnceAFlagSuppliesTheValue) {
  const Imported app =
      read_script("afterEvaluate { android.namespace = 'c.d' }", {.code_namespace = "c.d"});
  EXPECT_THAT(app.notices, testing::Not(Contains(HasSubstr("skipped"))));
}

TEST_F(GradleFolder, ForgetsAVariableThatSkippedCodeAssigns) {
  const Imported app = read_script(std::string(kCompleteScript) +
                                   "switch (kind) { case 1: level = 30 }\n"
                                   "android.defaultConfig.minSdk level");
  EXPECT_EQ(app.app().min_sdk, std::nullopt);
}

TEST_F(GradleFolder, AppendsToAnId) {
  EXPECT_EQ(
      read_script(std::string(kCompleteScript) + "android.defaultConfig.applicationId += '.c'")
          .package(),
      "a.b.c");
}

TEST_F(GradleFolder, ChoosesAVariant) {
  folder.write("app/build.gradle.kts", R"(
      android {
        namespace = "org.id"
        defaultConfig { manifestPlaceholders["stem"] = "base" }
        flavorDimensions += listOf("tier", "store")
        productFlavors {
          create("beta") { dimension = "tier"; applicationId = "org.beta" }
          create("full") { dimension = "tier"; manifestPlaceholders += mapOf("stem" to "full") }
          register("play") { dimension = "store"; applicationIdSuffix = "play" }
        }
        buildTypes {
          getByName("debug") {
            applicationIdSuffix = ".debug"
            manifestPlaceholders.put("stem", "debug")
          }
          internal { applicationIdSuffix = ".in" }
          create("qa") { initWith(getByName("debug")) }
        }
      })");
  EXPECT_EQ(read().package(), "org.id");
  EXPECT_EQ(read().affinity_of("Main"), "full.main");
  EXPECT_THAT(read().notices, Contains(HasSubstr("--variant fullPlayRelease adds it")));
  EXPECT_EQ(read({.variant = "beta"}).package(), "org.beta.play");
  EXPECT_EQ(read({.variant = "fullPlayQa"}).package(), "org.id.play.debug");
  EXPECT_EQ(read({.variant = "internal"}).package(), "org.id.play.in");
  EXPECT_EQ(read({.variant = "debug"}).affinity_of("Main"), "debug.main");
  EXPECT_THAT(refusal_of(folder.path(), {.variant = "paid"}), HasSubstr("are beta, full, play"));
}

TEST_F(GradleFolder, MergesSourceSetsAndLibraryModules) {
  folder.write("core/sign-in/build.gradle", "android { namespace 'org.lib' }");
  folder.write("core/sign-in/src/main/AndroidManifest.xml", manifest_with(R"(
      <activity android:name=".Kept" android:noHistory="true" android:launchMode="singleTop"
                android:taskAffinity="${applicationId}.lib"/>
      <activity android:name=".Gone"/> <activity android:name=".Replaced" android:noHistory="true"/>
      <activity android:name=".Closed">
        <intent-filter><action android:name="a.GO"/></intent-filter></activity>)",
                                                                          ""));
  folder.write("app/src/release/AndroidManifest.xml", manifest_with(R"(
      <activity android:name="org.lib.Kept" android:launchMode="singleTask"
                tools:replace="android:launchMode" tools:remove="android:noHistory"/>
      <activity android:name="org.lib.Gone" tools:node="remove"/>
      <activity android:name="org.lib.Replaced" tools:node="replace"/>
      <activity android:name="org.lib.Closed"><intent-filter tools:node="removeAll"/></activity>)",
                                                                    ""));
  folder.write("app/src/debug/AndroidManifest.xml",
               manifest_with(R"(<activity android:name=".Dev"/>)"));
  const Imported app = read_script(R"(android { namespace 'org.id' }
      dependencies { implementation(projects.core.signIn); testImplementation project(':absent') })");
  EXPECT_THAT(app.activity_names(), UnorderedElementsAre("Main", "Kept", "Replaced", "Closed"));
  EXPECT_EQ(app["Kept"].launch_mode, LaunchMode::single_task);
  EXPECT_FALSE(app["Kept"].no_history);
  EXPECT_EQ(app.affinity_of("Kept"), "org.id.lib");
  EXPECT_THAT(app.declared.source_of("org.id/Kept", "taskAffinity")->file, HasSubstr("sign-in"));
  EXPECT_FALSE(app["Replaced"].no_history);
  EXPECT_FALSE(app["Closed"].exported);
  EXPECT_THAT(app.notices, testing::Not(Contains(HasSubstr("absent"))));
}

TEST_F(GradleFolder, PrefersABuiltManifestAndPointsBackToTheSource) {
  const std::string built = folder.write(
      "app/build/intermediates/merged_manifests/debug/processDebugManifest/AndroidManifest.xml",
      manifest_with(R"(<activity android:name="org.far.Login"/>
                       <activity android:name="org.id.Main"/>)",
                    R"(package="org.id.debug")"));
  const Imported app = read_script("android { namespace 'org.id' }");
  EXPECT_EQ(app.package(), "org.id.debug");
  EXPECT_THAT(app.activity_names(), UnorderedElementsAre("Main", "Login"));
  EXPECT_EQ(app.declared.source_of("org.id.debug/Main", "")->file, main_manifest);
  EXPECT_EQ(Imported({built}).printed(), app.printed());
  EXPECT_THAT(read({.variant = "release"}).activity_names(), UnorderedElementsAre("Main"));
}

TEST_F(GradleFolder, RefusesScriptsPastTheLimits) {
  folder.write("app/build.gradle", std::string(100, '{'));
  EXPECT_THAT(refusal_of(folder.path()), HasSubstr("build.gradle:1: brackets are nested too"));
  std::string doubling = "def a = [x: 1]\n";
  for (int i = 0; i < 40; ++i) doubling += "a = [x: a, y: a]\n";
  folder.write("app/build.gradle", doubling);
  EXPECT_THAT(refusal_of(folder.path()), HasSubstr("limit"));
  EXPECT_THAT(refusal_of(TempFolder().path()), HasSubstr("no AndroidManifest.xml"));
}

}  // namespace
}  // namespace launchcheck
