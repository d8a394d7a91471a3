#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <csignal>
#include <filesystem>

#include "cli/testing/command_line.h"
#include "formats/text/escape.h"
#include "testing/shell.h"
#include "testing/temp_folder.h"

namespace launchcheck::against_test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

const std::string kBackOnRoot =
    "app p.q\nactivity Main launcher\ntap Main\nback\nexpect tasks home\n";

std::string serve(int level) {
  return quote_for_shell(LAUNCHCHECK_PROGRAM) + " serve --api " + std::to_string(level);
}

CommandResult check(const std::string& driver,
                    std::vector<std::string> options = {"--cases", "40"}) {
  options.insert(options.begin(), {"check", "--api", "29", "--against", driver});
  return run_launchcheck(options);
}

/// Answers a reset and one step as the engine does, and at the next request runs `then`.
std::string breaking_down(const std::string& then) {
  return "{ for i in 1 2; do read -r line; printf '%s\\n' \"$line\"; done; } | " + serve(29) +
         "; read -r line; " + then;
}

TEST(CheckAgainst, IsCleanOnTheSameRelease) {
  const CommandResult plain = check(serve(29));
  EXPECT_EQ(plain.exit_code, 0) << plain;
  const CommandResult extended = check(serve(29), {"--cases", "40", "--extended"});
  EXPECT_EQ(extended.exit_code, 0) << extended;
  EXPECT_EQ(plain.err + extended.err, "");
}

TEST(CheckAgainst, AFindingPassesOnTheEngineAndFailsOnTheDriver) {
  TempFolder folder;
  const CommandResult result = check(serve(30), {"--cases", "40", "--save", folder.path()});
  ASSERT_EQ(result.exit_code, 1) << result;
  EXPECT_THAT(result.out, HasSubstr("matches-model"));
  for (const auto& entry : std::filesystem::directory_iterator(folder.path())) {
    EXPECT_EQ(run_launchcheck({"run", entry.path()}).exit_code, 0) << entry.path();
    EXPECT_THAT(run_launchcheck({"run", entry.path(), "--against", serve(30)}).out,
                HasSubstr("1 failed"))
        << entry.path();
  }
}

TEST(CheckAgainst, ReportsEachWayToBreakDownAndRestartsWithinALimit) {
  const std::pair<const char*, const char*> cases[] = {{"echo oh no >&2; exit 7", "oh no"},
                                                       {"kill -KILL $$", "signal 9"},
                                                       {"cat /dev/zero", "on one line"},
                                                       {"yes {}", "several lines"},
                                                       {"echo hello", "not a JSON object"}};
  for (const auto& [then, message] : cases) {
    TempFolder folder;
    const CommandResult result =
        check("echo >> " + quote_for_shell(folder / "starts") + "; " + breaking_down(then));
    EXPECT_EQ(result.exit_code, 1) << result;
    EXPECT_THAT(result.out,
                AllOf(HasSubstr("driver-answers"), HasSubstr(message), HasSubstr("app com.")));
    EXPECT_EQ(folder.read("starts").size(), 4U) << then;
  }
}

TEST(CheckAgainst, AHungDriverLeavesNoProcess) {
  TempFolder folder;
  const CommandResult result =
      check("trap '' TERM; sleep 60 & echo $! > " + quote_for_shell(folder / "pid") + "; wait",
            {"--timeout", "200ms"});
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out, HasSubstr("no answer"));
  EXPECT_NE(::kill(std::stoi(folder.read("pid")), 0), 0);
}

TEST(CheckAgainst, ADriverThatPlaysNothingDoesNotPass) {
  const std::string refuser = R"(while read -r line; do echo '{"error": "no"}'; done)";
  EXPECT_THAT(check(refuser, {"--cases", "3"}).out, HasSubstr("played no step"));
  EXPECT_EQ(check(refuser, {"--cases", "3", "--fail-on", "never"}).exit_code, 1);
  EXPECT_EQ(check("true").exit_code, 1);
  EXPECT_EQ(run_launchcheck({"run", "-", "--against", refuser}, kBackOnRoot).exit_code, 1);
}

TEST(CheckAgainst, NeedsOneLevel) {
  EXPECT_EQ(run_launchcheck({"check", "--against", "true"}).exit_code, 2);
  EXPECT_EQ(run_launchcheck({"check", "--against", "true", "--api", "29-30"}).exit_code, 2);
}

TEST(CheckAgainst, TheExampleDriverIsClean) {
  if (run_shell("python3 -c ''", ".").exit_code != 0) GTEST_SKIP() << "python3 is absent";
  const CommandResult result =
      check("python3 " + quote_for_shell(LAUNCHCHECK_SOURCE_DIR "/docs/examples/driver.py"),
            {"--cases", "200"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.err, HasSubstr("no longer generated"));
}

TEST(RunAgainst, ChecksAndRecordsWhatTheDriverDoes) {
  EXPECT_EQ(run_launchcheck({"run", "-", "--against", serve(30)}, kBackOnRoot).out,
            "1 passed, 0 failed\n");
  EXPECT_THAT(run_launchcheck({"run", "-", "--against", serve(31)}, kBackOnRoot).out,
              HasSubstr("actual    tasks home [Main#1]\n"));
  EXPECT_THAT(
      run_launchcheck({"run", "-", "--against", serve(31), "--api", "31", "--record"}, kBackOnRoot)
          .out,
      AllOf(HasSubstr("api 31\n"), HasSubstr("back\nexpect tasks home [Main#1]\n")));
}

TEST(RunAgainst, ShowsTheStepsUpToABreakdown) {
  EXPECT_THAT(run_launchcheck({"run", "-", "--against", breaking_down("exit 3")}, kBackOnRoot).out,
              HasSubstr("tap Main\n            back\n  then      the driver exited with code 3"));
}

TEST(RunAgainst, SendsOptionalKeysOnlyToADriverThatOffersThem) {
  const std::string implicit =
      "app p.q\nactivity A\nfilter action=X category=android.intent.category.DEFAULT\n"
      "start action=X from=shell\nexpect tasks [A] home\n";
  EXPECT_EQ(run_launchcheck({"run", "-", "--against", serve(29)}, implicit).exit_code, 0);
  const std::string plain = R"(while read -r line; do echo '{"tasks": ["home"]}'; done)";
  EXPECT_THAT(run_launchcheck({"run", "-", "--against", plain}, implicit).out,
              HasSubstr("0 passed, 0 failed, 1 skipped"));
}

}  // namespace
}  // namespace launchcheck::against_test
