#include "properties/shrink/shrinker.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "properties/replay/observation.h"
#include "properties/testing/for_all_cases.h"

namespace launchcheck {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr ShrinkOptions kOnlyDropSteps{.simplify_steps = false,
                                       .simplify_declarations = false,
                                       .drop_declarations = false,
                                       .rewrite = false};

/// Fails when `is_wrong` after any step. No candidate may have a step that cannot be played.
StillFails failing_when(const std::function<bool(const Observation&)>& is_wrong) {
  return [is_wrong](const Scenario& scenario) {
    Device device(scenario.declared.catalog, Release(scenario.levels.front()),
                  scenario.declared.settings);
    return std::ranges::any_of(scenario.steps, [&](const Step& step) {
      EXPECT_EQ(device.apply(step).status, StepStatus::played);
      return is_wrong(observe(device));
    });
  };
}

bool sends_result_five(const Observation& seen) {
  return std::ranges::any_of(seen.events, [](const Event& event) {
    return event.kind == EventKind::result && event.code == 5;
  });
}

bool sends_a_new_intent(const Observation& seen) {
  return std::ranges::count(seen.events, EventKind::new_intent, &Event::kind) > 0;
}

Scenario noisy_result_scenario() {
  return parse_scenarios(R"(
api 34
app com.noise
activity Noise launcher launchMode=singleTask
app com.example targetSdk=30
activity Main launcher excludeFromRecents=true
activity Unused
alias Shortcut targetActivity=Unused
activity Picker relinquishTaskIdentity=true
tap Main
start Picker
back
start Picker flags=NO_ANIMATION
back
start Picker request=7 flags=NO_ANIMATION data=content://x &
wait 1234ms
start Picker
finish Picker#3 result=5
back
)")
      .front();
}

TEST(Shrinker, RenumbersInstancesAsStepsGo) {
  const Scenario shrunk =
      shrink(noisy_result_scenario(), failing_when(sends_result_five), kOnlyDropSteps);
  EXPECT_THAT(print_scenario(shrunk),
              EndsWith("tap Main\nstart Picker flags=NO_ANIMATION data=content://x request=7 &\n"
                       "finish Picker#1 result=5\n"));
  EXPECT_EQ(print_declarations(shrunk.declared),
            print_declarations(noisy_result_scenario().declared));
}

TEST(Shrinker, DropsEverythingThatTheFailureDoesNotNeed) {
  const Scenario shrunk = shrink(noisy_result_scenario(), failing_when(sends_result_five));
  EXPECT_EQ(print_scenario(shrunk),
            "api 34\napp com.example\nactivity Main launcher\n\n"
            "tap Main\nstart Main request=1\nfinish result=5\n");
}

TEST(Shrinker, CanLeaveARealAppsAttributesAndCallsAlone) {
  ShrinkOptions options = kOnlyDropSteps;
  options.drop_declarations = true;
  const std::string text =
      print_scenario(shrink(noisy_result_scenario(), failing_when(sends_result_five), options));
  EXPECT_THAT(text, HasSubstr("activity Picker relinquishTaskIdentity=true"));
  EXPECT_THAT(text, HasSubstr("flags=NO_ANIMATION"));
  EXPECT_THAT(text, Not(HasSubstr("Noise")));
  EXPECT_THAT(text, Not(HasSubstr("Shortcut")));
}

TEST(Shrinker, RewritesAStepWhenThatLetsAnotherGo) {
  const Scenario failing = parse_scenarios(
                               "api 34\napp a.b\nactivity Main launcher\nactivity Top\n"
                               "tap Main\nstart Top\nstart Top flags=SINGLE_TOP\n")
                               .front();
  EXPECT_EQ(shrink(failing, failing_when(sends_a_new_intent)).steps.size(), 2U);
}

TEST(Shrinker, KeepsToItsBudget) {
  std::size_t calls = 0;
  const StillFails fails = failing_when(sends_result_five);
  const StillFails counted = [&](const Scenario& scenario) {
    ++calls;
    return fails(scenario);
  };
  EXPECT_TRUE(fails(shrink(noisy_result_scenario(), counted, {.budget = 5})));
  EXPECT_EQ(calls, 5U);
}

TEST(Shrinker, TakesGeneratedCasesToWithinOneStepOfTheShortest) {
  const StillFails fails = failing_when(sends_a_new_intent);
  Generator generator;
  int shrunk_cases = 0;
  for (std::uint64_t seed = 0; shrunk_cases < 60; ++seed) {
    SeededChoices choices(seed);
    const Scenario scenario = generate_case(generator, choices, choices.pick(supported_levels()));
    if (!fails(scenario)) continue;
    ++shrunk_cases;
    const Scenario shrunk = shrink(scenario, fails);
    EXPECT_TRUE(fails(shrunk));
    EXPECT_LE(shrunk.steps.size(), 3U) << print_scenario(shrunk);
  }
}

}  // namespace
}  // namespace launchcheck
