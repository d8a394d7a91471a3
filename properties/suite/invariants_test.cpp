// The built-in invariants as a RapidCheck suite, each a test of its own name.
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "formats/scenario/printer.h"
#include "properties/runner/findings.h"
#include "properties/testing/for_all_cases.h"

namespace launchcheck {
namespace {

class BuiltInInvariant : public ::testing::TestWithParam<std::string_view> {};

::testing::AssertionResult holds_in_cases(CasePlayer& player, Strictness strictness) {
  return for_all_cases(1000, [&](ChoiceSource& choices, ApiLevel level) {
    std::string failure;
    player.play(choices, Release(level), [&](const Violation& violation) {
      if (!failure.empty() || !is_finding(violation, strictness)) return;
      const Finding finding =
          make_finding(violation, {player.generator().scenario(level)}, {level}, {level});
      failure = finding.message + "\n\n" + print_scenario(finding.scenario);
    });
    return failure;
  });
}

TEST_P(BuiltInInvariant, Holds) {
  const InvariantId id = find_invariant(GetParam())->id;
  CasePlayer player({id});
  EXPECT_TRUE(holds_in_cases(player, Strictness::allow_known_breaks));
  EXPECT_GT(player.judge_counts().preconditions[index_of(id)], 0U);
}

std::vector<std::string_view> platform_invariant_names() {
  std::vector<std::string_view> names;
  for (const Invariant& invariant : all_invariants()) names.push_back(invariant.name);
  return names;
}

/// GoogleTest allows no hyphen in a name.
std::string test_name_of_invariant(const ::testing::TestParamInfo<std::string_view>& tested) {
  std::string name(tested.param);
  std::ranges::replace(name, '-', '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(RapidCheck, BuiltInInvariant,
                         ::testing::ValuesIn(platform_invariant_names()), test_name_of_invariant);

TEST(RapidCheck, ShowsAFailureAsAShrunkScenario) {
  CasePlayer player({find_invariant("single-instance-unique")->id});
  const ::testing::AssertionResult result = holds_in_cases(player, Strictness::strict);
  EXPECT_FALSE(result);
  EXPECT_NE(std::string(result.message()).find("expect broken single-instance-unique"),
            std::string::npos);
}

}  // namespace
}  // namespace launchcheck
