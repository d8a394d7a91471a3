#include <gtest/gtest.h>
#include <launchcheck/launchcheck.h>

#include <algorithm>

TEST(Back, CreatesNoActivityOfAnApp) {
  const auto result =
      launchcheck::check_invariant("back-creates-nothing", [](const launchcheck::Transition& step) {
        // A start that was held back may be replayed during any step.
        if (step.kind != "back" || step.before.pending > 0) return true;
        return std::ranges::all_of(step.created, &launchcheck::Activity::is_home);
      });
  EXPECT_TRUE(result.passed()) << result;
}
