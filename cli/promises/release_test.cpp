// Holds this version to what users of release 1.0 rely on, which is kept in the folder 1.0.
#include <gmock/gmock.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "cli/testing/command_line.h"
#include "cli/testing/markdown.h"
#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::HasSubstr;

class Release10 : public ::testing::Test {
 protected:
  // A copy, because opening a campaign writes to it.
  Release10() {
    std::filesystem::copy(LAUNCHCHECK_SOURCE_DIR "/cli/promises/1.0", stored.path(),
                          std::filesystem::copy_options::recursive);
  }

  TempFolder stored;
};

TEST_F(Release10, ItsCommandsAndOptionsAreStillGoodUsage) {
  const std::string calls = stored.read("calls.txt");
  EXPECT_GT(launchcheck_calls_in(calls).size(), 40U);
  EXPECT_EQ(usage_errors_in(calls), "");
}

TEST_F(Release10, ItsExitCodesStillMeanTheSame) {
  const auto exit_code = [&](const std::string& words) {
    return run_shell_with_launchcheck("launchcheck " + words, stored.path()).exit_code;
  };
  stored.write("wrong.launch", "expect pending 1\n");
  EXPECT_EQ(exit_code("check app.launch --fail-on never"), 0);
  EXPECT_EQ(exit_code("check app.launch"), 1);
  EXPECT_EQ(exit_code("run wrong.launch"), 1);
  EXPECT_EQ(exit_code("check missing.launch"), 2);
  EXPECT_EQ(exit_code("check --no-such-option"), 2);
}

TEST_F(Release10, ItsJsonKeysKeepTheirTypes) {
  const std::vector<ShownCommand> commands = commands_of_session(stored.read("json-keys.txt"));
  ASSERT_FALSE(commands.empty());
  for (const ShownCommand& shown : commands) {
    SCOPED_TRACE(shown.command);
    const auto json = nlohmann::json::parse(
        run_shell_with_launchcheck(shown.command + " 2>/dev/null", stored.path()).output);
    for (const std::string& line : shown.output) {
      const std::string key = line.substr(0, line.find(' '));
      const nlohmann::json::json_pointer pointer(key);
      EXPECT_EQ(key + " " + (json.contains(pointer) ? json[pointer].type_name() : "absent"), line);
    }
  }
}

TEST_F(Release10, ItsBaselineStillAcceptsTheSameFindings) {
  const CommandResult result = run_launchcheck({"check", stored / "app.launch", "--only",
                                                "icon-keeps-stack,task-not-hijacked", "--baseline",
                                                stored / "baseline.json", "--fail-on", "possible"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.out, HasSubstr("the baseline accepts 2"));
}

TEST_F(Release10, ItsSavedScenariosStillPass) {
  const CommandResult result = run_launchcheck({"run", stored / "saved"});
  EXPECT_EQ(result.exit_code, 0) << result;
  EXPECT_THAT(result.out, ::testing::ContainsRegex("[1-9][0-9]* passed, 0 failed\n"));
}

TEST_F(Release10, ItsCampaignStillOpensWithItsFindings) {
  const CommandResult result = run_launchcheck({"fuzz", "--dir", stored / "campaign", "--status"});
  EXPECT_EQ(result.exit_code, 1) << result;
  for (const auto& finding : std::filesystem::directory_iterator(stored / "campaign/findings")) {
    EXPECT_THAT(result.out, HasSubstr(finding.path().filename().string()));
  }
}

}  // namespace
}  // namespace launchcheck
