#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <launchcheck/launchcheck.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <stdexcept>

#include "testing/temp_folder.h"

namespace launchcheck {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsSupersetOf;
using ::testing::Not;

bool has_no_task_three_deep(const Transition& step) {
  return std::ranges::all_of(step.after.tasks, [](const TaskState& task) {
    return task.is_home || task.activities.size() < 3;
  });
}

TEST(Api, ShrinksABrokenInvariantToAScenarioThatRuns) {
  const CheckResult result = check_invariant("shallow", has_no_task_three_deep, {.api = "34"});
  ASSERT_EQ(result.counterexamples.size(), 1U);
  const std::string& scenario = result.counterexamples[0].scenario;
  EXPECT_THAT(scenario, HasSubstr("expect tasks [A#1 A#2 A#3] home"));
  const CheckResult rerun = run_scenarios(scenario);
  EXPECT_TRUE(rerun.passed()) << rerun;
  EXPECT_EQ(rerun.steps, 3U);

  std::ostringstream printed;
  printed << result;
  EXPECT_THAT(printed.str(),
              HasSubstr("shallow: The last step breaks it on API 34.\n\n" + scenario));
}

TEST(Api, DescribesEachStep) {
  std::set<std::string> kinds;
  std::set<std::string> results;
  std::size_t delivered = 0;
  const auto is_consistent = [&](const Transition& step) {
    kinds.emplace(step.kind);
    results.emplace(step.result);
    delivered += std::min(step.new_intents.size(), std::size_t{1});
    const auto was_there = [&](const Activity& activity) {
      return std::ranges::any_of(step.before.tasks, [&](const TaskState& task) {
        return std::ranges::count(task.activities, activity) == 1;
      });
    };
    return std::ranges::none_of(step.created, was_there) &&
           (step.before.user == step.after.user || step.kind == "switch-user");
  };
  const CheckResult result = check_invariant("known", is_consistent, {.api = "28"});
  EXPECT_EQ(result.cases, 200U) << result;
  EXPECT_THAT(kinds, IsSupersetOf({"tap", "start", "back", "move-task-to-back"}));
  EXPECT_THAT(results, IsSupersetOf({"", "START_SUCCESS", "START_TASK_TO_FRONT"}));
  EXPECT_GT(delivered, 0U);
}

TEST(Api, KeepsTheAttributesOfTheUsersOwnApp) {
  TempFolder folder;
  const std::string app = folder.write("app.launch",
                                       "app com.shop\nactivity Main launcher\nactivity Help\n"
                                       "activity Cart launchMode=singleTop\n");
  const CheckResult result = check_invariant_on({app}, "no-cart", [](const Transition& step) {
    return !step.after.resumed || step.after.resumed->name != "Cart";
  });
  ASSERT_FALSE(result.passed());
  EXPECT_THAT(result.counterexamples[0].scenario, HasSubstr("activity Cart launchMode=singleTop"));
  EXPECT_THAT(result.counterexamples[0].scenario, Not(HasSubstr("Help")));
}

TEST(Api, RunsTheBuiltInCheck) {
  EXPECT_THAT(builtin_invariants(), Contains("pending-drains"));
  const CheckResult result = check_builtin({"pending-drains"}, {.api = "28-29", .cases = 50});
  EXPECT_TRUE(result.passed()) << result;
  EXPECT_EQ(result.cases, 100U);
}

TEST(Api, SaysWhichExpectationFailed) {
  const CheckResult result =
      run_scenarios("api 29\napp a.b\nactivity Main launcher\ntap Main\nexpect resumed home\n");
  ASSERT_EQ(result.counterexamples.size(), 1U);
  EXPECT_EQ(result.counterexamples[0].message, "On API 29, line 5 does not hold.");
}

TEST(Api, ThrowsOnBadInput) {
  EXPECT_THROW(check_builtin({"no-such-thing"}), std::runtime_error);
  EXPECT_THROW(check_invariant("x", has_no_task_three_deep, {.api = "new"}), std::runtime_error);
  EXPECT_THROW(run_scenarios("jump"), std::runtime_error);
}

}  // namespace
}  // namespace launchcheck
