#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cli/testing/command_line.h"
#include "formats/scenario/parser.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

CommandResult run_strict_check(const std::vector<std::string>& more) {
  std::vector<std::string> words{
      "check", "--strict", "--api", "29", "--only", "single-instance-unique", "--cases", "2000"};
  words.insert(words.end(), more.begin(), more.end());
  return run_launchcheck(words);
}

TEST(Check, IsCleanOnEveryLevel) {
  const CommandResult result = run_launchcheck({"check", "--cases", "300", "--format", "json"});
  ASSERT_EQ(result.exit_code, 0) << result;
  const auto report = nlohmann::json::parse(result.out);
  EXPECT_EQ(report["cases"], 17 * 300);
  EXPECT_EQ(report["seed"], 1);
  EXPECT_TRUE(report["findings"].empty());
}

TEST(Check, FindsThatAStartForAResultDuplicatesASingleInstance) {
  const TempFolder folder;
  const CommandResult result = run_strict_check({"--format", "json", "--save", folder / "found"});
  ASSERT_EQ(result.exit_code, 1) << result;
  const auto report = nlohmann::json::parse(result.out);
  std::string all;
  for (const auto& finding : report["findings"]) {
    const std::string text = finding["scenario"];
    EXPECT_LE(parse_scenarios(text).front().steps.size(), 4U) << text;
    all += text;
  }
  EXPECT_THAT(all, HasSubstr("start A request=1"));
  const CommandResult replayed = run_launchcheck({"run", folder / "found"});
  EXPECT_EQ(replayed.exit_code, 0) << replayed;
}

TEST(Check, AcceptsTheFindingsOfABaseline) {
  const TempFolder folder;
  EXPECT_EQ(run_strict_check({"--write-baseline", folder / "known.json"}).exit_code, 0);
  EXPECT_EQ(run_strict_check({"--baseline", folder / "known.json"}).exit_code, 0);
  EXPECT_EQ(run_strict_check({"--baseline", folder / "missing.json"}).exit_code, 2);
}

TEST(Check, WritesTheReportToAFileAndNeedNotFail) {
  const TempFolder folder;
  const CommandResult result = run_strict_check(
      {"--format", "junit", "--output", folder / "out/r.xml", "--fail-on", "never"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(folder.read("out/r.xml"), HasSubstr("single-instance-unique"));
}

TEST(Check, SaysWhatAnExhaustiveSearchCovered) {
  const CommandResult result = run_launchcheck({"check", "--exhaustive", "2", "--api", "34"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.out, HasSubstr("states"));
}

TEST(Check, RunsANewerLevelAsTheNewestWithANotice) {
  const CommandResult result = run_launchcheck({"check", "--api", "40", "--cases", "1"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.err, HasSubstr("36"));
}

TEST(Check, ChecksAnAppOnTheLevelsOfItsScenarioFile) {
  TempFolder folder;
  const std::string app = folder.write("app.launch",
                                       "api 33-34\napp com.example\n"
                                       "activity Main launcher launchMode=singleTask\n"
                                       "activity Detail\ntap Main\nstart Detail\n");
  const CommandResult result = run_launchcheck(
      {"check", app, "--only", "icon-keeps-stack", "--format", "json", "--fail-on", "possible"});
  ASSERT_EQ(result.exit_code, 1) << result;
  EXPECT_EQ(nlohmann::json::parse(result.out)["findings"][0]["api"], nlohmann::json({33, 34}));
}

TEST(Check, RefusesBadOptionsBeforeItSearches) {
  TempFolder folder;
  const std::string app = folder.write("app.launch", "app a.b\nactivity Main launcher\n");
  const std::vector<std::pair<std::vector<std::string>, std::string>> refusals{
      {{"check", "--only", "pending-drain"}, "did you mean 'pending-drains'"},
      {{"check", "--only", "icon-keeps-stack"}, "name an APP"},
      {{"check", app, "--only", "pending-drains"}, "with no APP"},
      {{"check", "--cases", "0"}, "--cases"},
      {{"check", "--jobs", "0"}, "--jobs"},
      {{"check", "--seed", "-1"}, "--seed"},
      {{"check", "--api", "20"}, "20"},
      {{"check", "--output", folder.path()}, "is a folder"},
      {{"check", "--save", app + "/below"}, "where there is a file"},
      {{"check", app, "--output", app}, "would overwrite"},
  };
  for (const auto& [words, message] : refusals) {
    const CommandResult result = run_launchcheck(words);
    EXPECT_EQ(result.exit_code, 2) << result;
    EXPECT_THAT(result.err, HasSubstr(message));
  }
}

}  // namespace
}  // namespace launchcheck
