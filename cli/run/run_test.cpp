#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "cli/testing/command_line.h"
#include "testing/temp_folder.h"

namespace launchcheck::run_test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;

const std::string kApp =
    "app com.one\nactivity Main launcher\nactivity Detail\nactivity Other taskAffinity=com.other\n";

CommandResult run(const std::string& text, std::vector<std::string> options = {}) {
  options.insert(options.begin(), {"run", "-"});
  return run_launchcheck(options, text);
}

void expect_verdicts(const std::string& steps, const std::vector<std::string>& met,
                     const std::vector<std::string>& unmet) {
  const auto code = [&](const std::string& claim) {
    return run("api 29\n" + kApp + steps + "\nexpect " + claim).exit_code;
  };
  for (const std::string& claim : met) EXPECT_EQ(code(claim), 0) << claim;
  for (const std::string& claim : unmet) EXPECT_EQ(code(claim), 1) << claim;
}

TEST(Expectations, Tasks) {
  expect_verdicts(
      "tap Main\nstart Detail\nstart Other flags=NEW_TASK",
      {"tasks [Other#1] [Main Detail] home", "tasks [Other] [Main Detail]", "tasks [Other] ...",
       "tasks ...", "resumed Other", "display Other#1 0", "reported Other#1", "pending 0", "hits"},
      {"tasks [Other#2] [Main Detail] home", "tasks [Other] home [Main Detail]",
       "tasks [Other] home ...", "tasks [Other]", "tasks [Other] [Main]",
       "tasks [Other] [Detail Main]", "tasks", "resumed home", "resumed none", "display Other#1 1",
       "display Other#2 0", "reported Main", "pending 1", "hits 0"});
}

TEST(Expectations, EventsAreThoseOfTheLatestStep) {
  const std::string steps = "tap Main\nstart Detail request=7\nfinish result=3";
  expect_verdicts(
      steps, {"event result Main#1 request=7 code=3", "event result Main", "no-event new-intent"},
      {"event result Main#1 request=8", "event result Main#1 code=0", "event result Detail",
       "no-event result", "event new-intent Main", "event crash com.one", "result START_SUCCESS"});
  expect_verdicts(steps + "\nhome", {"no-event result", "no-event new-intent"},
                  {"event result Main"});
}

TEST(Expectations, AResultIsTheCodeOrTheException) {
  expect_verdicts("tap Main\nstart action=nobody",
                  {"result START_INTENT_NOT_RESOLVED", "result ActivityNotFoundException",
                   "reason not-resolved"},
                  {"result START_SUCCESS", "result SecurityException", "reason affinity-match"});
}

TEST(Expectations, Invariants) {
  expect_verdicts(
      "activity Only launchMode=singleInstance\ntap Main\nstart Only request=1\nstart Only "
      "request=1",
      {"broken single-instance-unique", "holds pending-drains"},
      {"holds single-instance-unique", "broken pending-drains"});
}

TEST(Run, AFailureSaysWhereAndWhat) {
  EXPECT_EQ(
      run(kApp + "scenario wrong\napi 29\ntap Main\nexpect tasks [Detail] home\n").out,
      "stdin:8: FAILED wrong (API 29)\n  after     tap Main\n  expected  tasks [Detail] home\n"
      "  actual    tasks [Main#1] home\n0 passed, 1 failed\n");
}

TEST(Run, AnInstanceThatIsGoneFails) {
  const CommandResult result = run(kApp + "tap Main\nfinish\nfinish Main#1\nexpect tasks home\n");
  EXPECT_EQ(result.exit_code, 1);
  EXPECT_THAT(result.out,
              testing::AllOf(HasSubstr("stdin:7: FAILED"), HasSubstr("Main#1 is gone")));
}

TEST(Run, CountsOnePerScenarioAndLevel) {
  const std::string text = kApp +
                           "scenario a\napi 19-22\ntap Main\nlock-task\nexpect resumed "
                           "Main\nscenario b\nexpect resumed home\n";
  EXPECT_EQ(run(text).out, "3 passed, 0 failed, 1 skipped\n");
  EXPECT_EQ(run(text, {"--api", "21"}).out, "2 passed, 0 failed\n");
  EXPECT_EQ(run(text, {"--api", "29-30"}).out, "2 passed, 0 failed, 1 skipped\n");
  EXPECT_EQ(run(text, {"--title", "b*", "--by-level"}).out,
            "API 36: 1 passed, 0 failed\n1 passed, 0 failed\n");
  EXPECT_EQ(run(text, {"--title", "c"}).exit_code, 2);
}

TEST(Run, TakesFoldersAndRefusesEmptyOnes) {
  TempFolder folder;
  folder.write("a/b/one.LAUNCH",
               "\xEF\xBB\xBF"
               "expect resumed home\r\n");
  folder.write("a/two.launch", "expect resumed home");
  folder.write("c/baseline.json", "{}");
  EXPECT_EQ(run_launchcheck({"run", folder.path()}).out, "2 passed, 0 failed\n");
  EXPECT_EQ(run_launchcheck({"run", folder / "c"}).exit_code, 2);
  EXPECT_EQ(run_launchcheck({"run", folder / "none"}).exit_code, 2);
}

TEST(Run, TraceGivesReasonsAndTasks) {
  const std::string out = run(kApp + "tap Main\nstart Detail flags=NEW_TASK\n", {"--trace"}).out;
  EXPECT_THAT(out, HasSubstr("start Detail flags=NEW_TASK  -> START_SUCCESS\n"));
  EXPECT_THAT(out, HasSubstr("task 2 has the same affinity"));
  EXPECT_THAT(out, HasSubstr("tasks    [Main#1 Detail#1] home  # task 2\n"));
}

TEST(Run, WithoutExpectationsComparesReleases) {
  const std::string out = run(kApp + "tap Main\nback\n", {"--api", "19-36"}).out;
  EXPECT_THAT(out, HasSubstr("API 19-30 (Android 4.4 to 11)\n  2. back\n      tasks    home\n"));
  EXPECT_THAT(
      out,
      HasSubstr("API 31-36 (Android 12 to 16)\n  Unlike 30, 31 has the rule back-keeps-root: "));
  EXPECT_THAT(out, EndsWith("17 passed, 0 failed\n"));
}

TEST(Run, RecordsOneScenarioForEachOutcome) {
  const std::string recorded =
      run(kApp + "tap Main\nback\nexpect pending 9\n", {"--record", "--api", "30-32"}).out;
  EXPECT_THAT(recorded,
              HasSubstr("back\nexpect tasks home\n\nscenario stdin (31-32)\napi 31-32\n"));
  EXPECT_EQ(run(recorded).out, "3 passed, 0 failed\n");
}

TEST(Run, RecordingInPlaceLosesNoScenario) {
  TempFolder folder;
  const std::string text = kApp + "scenario good\ntap Main\nscenario bad\nfinish Main#1\n";
  const std::string file = folder.write("s.launch", text);
  EXPECT_EQ(run_launchcheck({"run", file, "--record", "--output", file}).exit_code, 1);
  EXPECT_EQ(folder.read("s.launch"), text);
}

const std::string kCtsScenario =
    "scenario Two tasks\napp com.one permission=START_ACTIVITIES_FROM_BACKGROUND\nactivity "
    "Main\nactivity Other taskAffinity=.t1\n"
    "start Main flags=NEW_TASK from=app:com.one\nstart Other flags=NEW_TASK data=x\nstart Other "
    "request=4 from=Main#1\n";

TEST(Cts, AWrittenTestReadsBackAndPasses) {
  TempFolder folder;
  ASSERT_EQ(run(kCtsScenario, {"--write-cts", folder.path()}).exit_code, 0);
  EXPECT_THAT(folder.read("two-tasks/two-tasks.json"), HasSubstr("\"launchFrom\": 0"));
  EXPECT_EQ(run_launchcheck({"run", folder.path()}).out, "1 passed, 0 failed\n");

  std::string manifest = folder.read("two-tasks/AndroidManifest.xml");
  folder.write("two-tasks/AndroidManifest.xml",
               manifest.replace(manifest.find(".t1"), 3, "com.one"));
  EXPECT_EQ(run_launchcheck({"run", folder.path()}).exit_code, 1);
}

TEST(Cts, SaysWhatItCannotExpressOrRead) {
  TempFolder folder;
  const CommandResult written = run(kCtsScenario + "back\n", {"--write-cts", folder.path()});
  EXPECT_EQ(written.exit_code, 1);
  EXPECT_THAT(written.err, HasSubstr("step 4, `back`, is not a start"));
  EXPECT_THAT(run_launchcheck({"run", folder.write("a.json", "{\n  oops")}).err,
              HasSubstr("a.json:2:3: "));
  EXPECT_THAT(run_launchcheck({"run", folder.write("b.json", "{}")}).err, HasSubstr("no CTS test"));
}

}  // namespace
}  // namespace launchcheck::run_test
