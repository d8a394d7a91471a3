#include <gmock/gmock.h>

#include "cli/testing/command_line.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using testing::HasSubstr;

constexpr std::string_view kModeFromResource = R"(
<manifest xmlns:android="http://schemas.android.com/apk/res/android"><application>
  <activity android:name=".Main" android:launchMode="@integer/mode"><intent-filter>
    <action android:name="android.intent.action.MAIN"/>
    <category android:name="android.intent.category.LAUNCHER"/>
  </intent-filter></activity>
  <activity android:name=".Detail"/>
</application></manifest>)";

TEST(ImportCommand, PrintsDeclarationsThatRunAndKeepsNoticesApart) {
  TempFolder folder;
  const CommandResult result =
      run_launchcheck({"import", folder.write("AndroidManifest.xml", kModeFromResource),
                       "--package", "com.example", "--resource", "@integer/mode=singleTask"});
  ASSERT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.err, HasSubstr("--min-sdk"));
  const std::string steps = "tap Main\nstart Detail\ntap Main\nexpect tasks [Main#1] home\n";
  EXPECT_EQ(run_launchcheck({"run", folder.write("a.launch", result.out + steps)}).exit_code, 0);
}

TEST(ImportCommand, RefusesBadFlagsAndFiles) {
  TempFolder folder;
  const std::string manifest = folder.write("AndroidManifest.xml", kModeFromResource);
  EXPECT_EQ(run_launchcheck({"import", manifest, "--placeholder", "name"}).exit_code, 2);
  EXPECT_EQ(run_launchcheck({"import", manifest, "--resource", "mode=2"}).exit_code, 2);
  EXPECT_EQ(run_launchcheck({"import", manifest, "--api", "23-30"}).exit_code, 2);
  EXPECT_EQ(run_launchcheck({"import", folder / "absent.apk"}).exit_code, 2);
}

TEST(AppForms, EachIsCheckedOnItsOwnLevels) {
  TempFolder folder;
  const std::string manifest = folder.write("AndroidManifest.xml", kModeFromResource);
  folder.write("res/values/a.xml", R"(<resources><integer name="mode">2</integer></resources>)");
  folder.write("res/values-v30/a.xml",
               R"(<resources><integer name="mode">0</integer></resources>)");
  const auto findings_on = [&](const std::string& levels) {
    std::string json = run_launchcheck({"check", manifest, "--api", levels, "--only",
                                        "icon-keeps-stack", "--format", "json"})
                           .out;
    std::erase_if(json, [](char letter) { return letter == ' ' || letter == '\n'; });
    return json.substr(json.find("\"findings\""));
  };
  EXPECT_THAT(findings_on("28-31"), HasSubstr(R"("api":[28,29])"));
  EXPECT_THAT(findings_on("30-31"), testing::StartsWith(R"("findings":[])"));
}

}  // namespace
}  // namespace launchcheck
