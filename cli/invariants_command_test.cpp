#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "cli/testing/command_line.h"
#include "formats/text/file.h"
#include "properties/invariants/verdict.h"

namespace launchcheck::invariants_command_test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

TEST(InvariantsCommand, ListsThePlatformsAndTheApps) {
  const CommandResult result = run_launchcheck({"invariants"});
  EXPECT_EQ(result.exit_code, 0);
  for (const std::string_view name : invariant_names()) {
    EXPECT_THAT(result.out, HasSubstr("\n" + std::string(name)));
  }
  EXPECT_THAT(result.out, HasSubstr("Known break: single-instance-for-result (API 21-33)"));
}

TEST(InvariantsCommand, LeavesOutWhatTheLevelDoesNotHave) {
  const std::string out = run_launchcheck({"invariants", "--api", "34"}).out;
  EXPECT_THAT(out, HasSubstr("single-instance-evicted"));
  EXPECT_THAT(out, Not(HasSubstr("single-instance-for-result")));
  EXPECT_THAT(out, Not(HasSubstr("pending-drains")));
}

TEST(InvariantsCommand, WritesJson) {
  const auto list = nlohmann::json::parse(
      run_launchcheck({"invariants", "--only", "clear-top-clears", "--format", "json"}).out);
  ASSERT_EQ(list.at("invariants").size(), 1U);
  const nlohmann::json& known = list.at("invariants").at(0).at("known_breaks").at(0);
  EXPECT_EQ(known.at("name"), "double-clear-top");
  EXPECT_EQ(known.at("api"), nlohmann::json({24, 25, 26, 27, 28, 29}));
}

TEST(InvariantsCommand, SuggestsTheNameThatWasMeant) {
  const CommandResult result = run_launchcheck({"invariants", "--only", "one-reslt"});
  EXPECT_EQ(result.exit_code, 2);
  EXPECT_THAT(result.err, HasSubstr("did you mean 'one-result'"));
}

std::string rows_of(const std::string& markdown) {
  std::istringstream lines(markdown);
  std::string rows;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("| `")) rows += line + "\n";
  }
  return rows;
}

TEST(InvariantsCommand, TheManualHasItsTables) {
  EXPECT_EQ(rows_of(read_file(LAUNCHCHECK_SOURCE_DIR "/docs/invariants.md", kMebibyte)),
            rows_of(run_launchcheck({"invariants", "--format", "markdown"}).out))
      << "paste in the output of `launchcheck invariants --format markdown`";
}

}  // namespace
}  // namespace launchcheck::invariants_command_test
