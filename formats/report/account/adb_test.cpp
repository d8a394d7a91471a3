#include "formats/report/account/adb.h"

#include <gmock/gmock.h>

#include "formats/report/testing/sample_report.h"
#include "formats/scenario/parser.h"
#include "testing/shell.h"

namespace launchcheck {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

constexpr const char* kAdbTap =
    "adb shell am start -W -a android.intent.action.MAIN -c android.intent.category.LAUNCHER "
    "-f 0x10200000 -n com.example/.Main";

/// For a device that has the app, and not the neighbour that `steps` may use.
std::vector<std::string> adb_for(const std::string& invariant, const std::string& steps) {
  const std::string app = R"(
      api 29
      app com.example
      activity Main launcher
      filter action=android.intent.action.VIEW category=android.intent.category.DEFAULT scheme=https
      activity Detail
      )";
  const Finding finding =
      finding_with(invariant, app + "app other\nactivity Mail launcher\n" + steps);
  return adb_commands(finding, parse_scenarios(app).front().declared);
}

TEST(AdbCommands, SpellOutGesturesAndLeaveTheAppsOwnStartsToTheUser) {
  EXPECT_THAT(adb_for("any", "tap Main\nstart Detail\ntap Main\nback\nwait 1500ms"),
              ElementsAre(kAdbTap, "# By hand: go from Main to Detail",
                          "adb shell input keyevent KEYCODE_HOME", kAdbTap,
                          "adb shell input keyevent KEYCODE_BACK", "sleep 1.5"));
}

TEST(AdbCommands, LetTheShellStandInForANeighbourOnlyIfTheFaultRemains) {
  const std::string link =
      "tap Main\ntap Mail\nstart action=android.intent.action.VIEW data=https://a.example";
  EXPECT_THAT(adb_for("main-not-duplicated", link + " flags=NEW_TASK"),
              ElementsAre(kAdbTap,
                          "adb shell am start -W -a android.intent.action.VIEW "
                          "-d https://a.example -f 0x10000000"));
  // The shell always adds NEW_TASK, so it cannot put Main into the sender's task.
  EXPECT_THAT(adb_for("app-in-one-task", link), IsEmpty());
  EXPECT_THAT(adb_for("result-delivered", link + " request=1"), IsEmpty());
}

TEST(AdbCommands, NameAClassAsItsManifestDoes) {
  Report report = sample_report();
  report.checked_apps->class_names["com.example/Main"] = "org.library.ui.Main";
  EXPECT_THAT(adb_commands(report.findings[0], *report.checked_apps).at(0),
              ::testing::EndsWith(" -n com.example/org.library.ui.Main"));
}

TEST(AdbCommands, SurviveTheUsersShellAndTheDevices) {
  const std::string data = "https://a.example/?b=$HOME&c='d'";
  const std::vector<std::string> lines =
      adb_for("any", "start Main from=shell data=\"" + data + "\"");
  ASSERT_EQ(lines.size(), 1U);
  const std::string stand_ins = R"(adb() { eval "${*:2}"; }; am() { printf %s "$4"; }; )";
  EXPECT_EQ(run_shell(stand_ins + lines[0], ".").output, data);
}

}  // namespace
}  // namespace launchcheck
