#include <gmock/gmock.h>

#include "formats/app/testing/imported.h"
#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

class ManifestReader : public testing::Test {
 protected:
  std::string save(std::string_view text) {
    return folder.write("my app/AndroidManifest.xml", text);
  }
  Imported read(std::string_view text, const AppOptions& options = {}) {
    return Imported({save(text)}, options);
  }

  TempFolder folder;
};

TEST_F(ManifestReader, ShortensClassNamesWhereThatIsUnambiguous) {
  const Imported app = read(manifest_with(R"(<activity android:name=".ui.Main"/>
      <activity android:name="Detail"/> <activity android:name="org.library.Detail"/>)"));
  EXPECT_THAT(app.activity_names(),
              ElementsAre("Main", "com.example.Detail", "org.library.Detail"));
  EXPECT_EQ(app.declared.class_names.at("com.example/Main"), "com.example.ui.Main");
}

TEST_F(ManifestReader, InheritsFromTheApplication) {
  const Imported app = read(manifest_with(
      R"(<activity android:name=".Heir"/>
         <activity android:name=".Own" android:taskAffinity=":own" android:permission=""
                   android:allowTaskReparenting="false"/>
         <activity android:name=".None" android:taskAffinity=""/>)",
      R"(package="com.example")",
      R"(android:taskAffinity="a.b" android:permission="p.P" android:allowTaskReparenting="true")"));
  EXPECT_EQ(app.affinity_of("Heir"), "a.b");
  EXPECT_EQ(app.text(app["Heir"].permission), "p.P");
  EXPECT_TRUE(app["Heir"].allow_task_reparenting);
  EXPECT_EQ(app.affinity_of("Own"), "com.example:own");
  EXPECT_FALSE(app["Own"].permission);
  EXPECT_FALSE(app["Own"].allow_task_reparenting);
  EXPECT_FALSE(app["None"].task_affinity);
  EXPECT_EQ(app.declared.source_of("com.example/Heir", "taskAffinity")->line, 2);
  EXPECT_EQ(app.declared.source_of("com.example/Own", "allowTaskReparenting")->line, 5);
}

TEST_F(ManifestReader, ExportsWhatHasAFilterWithAnAction) {
  const Imported app = read(manifest_with(R"(<activity android:name=".Plain"/>
      <activity android:name=".Empty"><intent-filter/></activity>
      <activity android:name=".Open"><intent-filter android:priority="9">
        <action android:name="a.GO"/></intent-filter></activity>)"));
  EXPECT_FALSE(app["Plain"].exported);
  EXPECT_FALSE(app["Empty"].exported);
  EXPECT_TRUE(app["Open"].exported);
  ASSERT_EQ(app.declared.catalog.filters.size(), 1U);
  EXPECT_EQ(app.declared.catalog.filters[0].priority, 0);
}

TEST_F(ManifestReader, GivesNoIconToALauncherFilterWithData) {
  const std::string icon = R"(<action android:name="android.intent.action.MAIN"/>
      <category android:name="android.intent.category.LAUNCHER"/>)";
  const Imported app = read(manifest_with(
      R"(<activity android:name=".Icon"><intent-filter>)" + icon + "</intent-filter></activity>" +
      R"(<activity android:name=".Lost"><intent-filter><data android:scheme="x"/>)" + icon +
      "</intent-filter></activity>"));
  EXPECT_TRUE(app["Icon"].launcher);
  EXPECT_FALSE(app["Lost"].launcher);
  EXPECT_EQ(app.declared.catalog.filters.size(), 1U);
}

TEST_F(ManifestReader, GivesAnAliasItsTargetsModeButNotItsAccess) {
  const Imported app = read(manifest_with(
      R"(<activity-alias android:name=".Alias" android:targetActivity=".Main"
                         android:launchMode="singleTop" android:enabled="false"/>
         <activity android:name=".Main" android:exported="true" android:permission="p.P"
                   android:launchMode="singleTask"/>
         <activity-alias android:name=".Stray" android:targetActivity="org.library.Far"/>)"));
  EXPECT_THAT(app.activity_names(), ElementsAre("Main", "Alias"));
  EXPECT_EQ(app["Alias"].launch_mode, LaunchMode::single_task);
  EXPECT_FALSE(app["Alias"].exported);
  EXPECT_FALSE(app["Alias"].permission);
  EXPECT_FALSE(app["Alias"].enabled);
  EXPECT_EQ(app.declared.source_of("com.example/Alias", "launchMode")->line, 6);
  EXPECT_THAT(app.notices, Contains(HasSubstr("org.library.Far is not in this manifest")));
}

TEST_F(ManifestReader, NamesWhatItCannotResolveAndTheFlagThatSuppliesIt) {
  const std::string text = manifest_with(
      R"(<activity android:name=".Main" android:launchMode="@integer/mode"
                   android:taskAffinity="${stem}.x" android:label="@string/unused"/>)",
      "");
  EXPECT_THAT(read(text).notices,
              testing::UnorderedElementsAre(
                  HasSubstr("--package"), HasSubstr("--min-sdk"), HasSubstr("--target-sdk"),
                  AllOf(HasSubstr(".xml:3: "), HasSubstr("--resource integer/mode=")),
                  AllOf(HasSubstr(".xml:4: "), HasSubstr("--placeholder stem="))));
  const Imported app = read(text, {.package = "org.id",
                                   .code_namespace = "org.code",
                                   .min_sdk = ApiLevel{23},
                                   .target_sdk = ApiLevel{34},
                                   .placeholders = {{"stem", "a"}},
                                   .resources = {{"integer/mode", "2"}}});
  EXPECT_THAT(app.notices, testing::IsEmpty());
  EXPECT_EQ(app["Main"].launch_mode, LaunchMode::single_task);
  EXPECT_EQ(app.affinity_of("Main"), "a.x");
  EXPECT_EQ(app.declared.class_names.at("org.id/Main"), "org.code.Main");
}

TEST_F(ManifestReader, GivesEachFormOfAnAppWhoseResourcesDifferByLevel) {
  folder.write("my app/res/values/a.xml",
               R"(<resources><integer name="m">2</integer></resources>)");
  folder.write("my app/res/values-v30/a.xml",
               R"(<resources><item type="integer" name="m">0</item></resources>)");
  const std::vector<std::filesystem::path> paths{
      save(manifest_with(R"(<activity android:name=".Main" android:launchMode="@integer/m"/>)"))};
  EXPECT_THAT(Imported(paths).notices,
              Contains(HasSubstr("'singleTask', then 'standard' from API 30")));
  Notices notices;
  const std::vector<AppsSince> forms = load_apps_by_level(paths, {}, notices);
  ASSERT_EQ(forms.size(), 2U);
  EXPECT_EQ(forms[0].declared.catalog.activities.back().launch_mode, LaunchMode::single_task);
  EXPECT_EQ(forms[1].declared.catalog.activities.back().launch_mode, LaunchMode::standard);
  EXPECT_EQ(forms[1].first_level, ApiLevel{30});
  EXPECT_EQ(load_apps_by_level(paths, {.min_sdk = ApiLevel{30}}, notices).size(), 1U);
}

TEST_F(ManifestReader, FollowsThemesToNoDisplay) {
  folder.write("my app/res/values/a.xml", R"(<resources>
      <style name="Hidden" parent="android:Theme.NoDisplay"/> <style name="Hidden.Too"/>
      <style name="Hidden.Not"><item name="android:windowNoDisplay">false</item></style>
      <style name="Loop" parent="@style/Loop"/></resources>)");
  const Imported app = read(manifest_with(R"(
      <activity android:name=".A" android:theme="@android:style/Theme.NoDisplay"/>
      <activity android:name=".B" android:theme="@style/Hidden.Too"/>
      <activity android:name=".C" android:theme="@style/Hidden.Not"/>
      <activity android:name=".D" android:theme="@style/Loop"/>)"));
  EXPECT_TRUE(app["A"].no_display);
  EXPECT_TRUE(app["B"].no_display);
  EXPECT_FALSE(app["C"].no_display);
  EXPECT_FALSE(app["D"].no_display);
}

TEST_F(ManifestReader, ReadsAnyEncodingLineEndAndPrefixAlike) {
  const std::string clean = manifest_with("<activity android:name=\".Caf\xC3\xA9\"/>");
  const std::string latin = manifest_with("<activity\r\n\tandroid:name=\".Caf\xE9\"/>");
  std::string wide = "\xFF\xFE";
  for (const char letter : R"(<?xml version="1.0" encoding="UTF-16"?>)" + latin) {
    wide += {letter, '\0'};
  }
  const std::string expected = read(clean).printed();
  for (const std::string& variant :
       {"\xEF\xBB\xBF" + clean, wide,
        "<?xml version='1.0' encoding='IBM850'?>" +
            manifest_with("<activity android:name='.Caf\x82'/>"),
        std::string("<manifest package='com.example' xmlns:android='urn:decoy'><application>"
                    "<activity xmlns:n0='http://schemas.android.com/apk/res/android' "
                    "n0:name='.Caf&#233;' android:noHistory='true'/></application></manifest>")}) {
    EXPECT_EQ(read(variant).printed(), expected);
  }
}

TEST_F(ManifestReader, KeepsHostileNamesAsText) {
  const Imported app = read(manifest_with(R"(<activity android:name="&lt;/script&gt;"/>
      <activity android:name=".a&#27;[31m b#1"/>)"));
  EXPECT_THAT(app.activity_names(), ElementsAre("</script>", "a\x1b[31m b#1"));
  EXPECT_THAT(app.printed(), testing::Not(HasSubstr("\x1b")));
  EXPECT_EQ(print_declarations(parse_scenarios(app.printed()).front().declared), app.printed());
}

TEST_F(ManifestReader, RefusesBadInputWithItsPlaceAndCause) {
  const auto repeated = [](std::string_view text, int times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
  };
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "the file is empty"},
      {"\x89PNG\r\n", "not a manifest"},
      {"<html/>", "the root element is 'html'"},
      {"<manifest>\n<application>\n</manifest>", ":3: not well-formed"},
      {"<manifest android:x='1'/>", "prefix of 'android:x'"},
      {"<!DOCTYPE m [<!ENTITY x SYSTEM 'secret.txt'>]><manifest package='&x;'/>", "entities"},
      {repeated("<a>", 100) + repeated("</a>", 100), "nested too deeply"},
      {repeated("<a>", 1'000'001), "too many elements"},
      {manifest_with("<activity/>"), ":3: <activity> has no android:name"},
      {manifest_with("<activity android:name='" + std::string(2000, 'a') + "'/>"), "too long"},
      {manifest_with("<activity android:name='.A' android:launchMode='singletask'/>"),
       "did you mean 'singleTask'"},
      {manifest_with("<activity android:name='.A' android:noHistory='yes'/>"), "true or false"},
      {manifest_with("", "package=':app'"), "':app' is not a package name"},
  };
  for (const auto& [text, cause] : cases) EXPECT_THAT(refusal_of(save(text)), HasSubstr(cause));
}

TEST_F(ManifestReader, RefusesAScenarioWithoutAnApp) {
  EXPECT_THAT(refusal_of(folder.write("empty.launch", "")), HasSubstr("it declares no app"));
}

TEST_F(ManifestReader, InstallsAppsSideBySide) {
  const std::string declarations =
      "app org.two\nactivity A launcher\nactivity B taskAffinity=x.y\nfilter action=a.GO\n"
      "alias C targetActivity=B\nroute A B category=c.ONE\n";
  const std::string named = save(manifest_with(R"(<activity android:name=".Main"/>)"));
  const std::string scenario = folder.write("two.launch", declarations);
  const std::string unnamed = folder.write("three.xml", manifest_with("", ""));
  const Imported all({named, scenario, unnamed}, {.package = "org.three"});
  EXPECT_EQ(all.printed(),
            print_declarations(parse_scenarios("app com.example\nactivity Main exported=false\n" +
                                               declarations + "app org.three\n")
                                   .front()
                                   .declared));
  EXPECT_THAT([&] { Imported({named, named}); },
              testing::ThrowsMessage<std::runtime_error>(HasSubstr("two apps have the package")));
}

}  // namespace
}  // namespace launchcheck
