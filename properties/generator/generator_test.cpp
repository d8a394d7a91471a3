#include "properties/generator/generator.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "properties/against/lockstep/ingredients.h"

namespace launchcheck {
namespace {

/// Also expects every step to be played.
void expect_to_use_exactly(const Features& allowed) {
  Ingredients used;
  bool ran_marathon = false;
  Generator generator(allowed);
  Device device(generator.catalog(), Release(kNewestLevel));
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    SeededChoices choices(seed);
    generator.begin_case(choices);
    device.reboot(generator.catalog(), Release(choices.pick(supported_levels())),
                  generator.settings());
    used |= ingredients_of(
        Declarations{.catalog = generator.catalog(), .settings = generator.settings()});
    while (!generator.case_is_over()) {
      const Step& step = generator.next_step(choices, device);
      EXPECT_EQ(device.apply(step).status, StepStatus::played) << "seed " << seed;
      used |= ingredients_of(step);
    }
    ran_marathon = ran_marathon || generator.steps().size() > 100;
  }
  Features visible = allowed;
  visible.twists.erase(Twist::none);
  EXPECT_EQ(used, ingredients_of(visible));
  EXPECT_EQ(ran_marathon, allowed.marathons);
}

TEST(Generator, ReachesEveryFeatureWithStepsThatCanBePlayed) {
  expect_to_use_exactly(Features::all());
}

TEST(Generator, KeepsToTheFeaturesThatItIsAllowed) {
  Features allowed = Features::of_driver_protocol();
  allowed.steps.erase(StepKind::tap);
  allowed.flags.remove(Flag::clear_top);
  expect_to_use_exactly(allowed);
}

TEST(Generator, MakesACaseOfNoBytesAtAll) {
  Generator generator;
  ByteChoices choices({});
  generator.begin_case(choices);
  Device device(generator.catalog(), Release(kNewestLevel), generator.settings());
  while (!generator.case_is_over()) {
    ASSERT_EQ(device.apply(generator.next_step(choices, device)).status, StepStatus::played);
  }
  EXPECT_FALSE(generator.steps().empty());
}

TEST(Generator, PlaysOnAnyAppsAndThenOnItsOwnAgain) {
  Generator generator;
  SeededChoices choices(1);
  for (const int app_count : {0, 40}) {
    Catalog apps;
    for (int i = 0; i < app_count; ++i) {
      const Symbol name = apps.names.intern("n" + std::to_string(i));
      const AppId app = apps.add(AppInfo{.package = name});
      apps.filters.push_back({.component = apps.add({.app = app, .name = name, .launcher = true})});
    }
    generator.begin_case(choices, apps, {});
    EXPECT_EQ(generator.catalog().activities, apps.activities);
    Device device(generator.catalog(), Release(kNewestLevel));
    while (!generator.case_is_over()) {
      ASSERT_EQ(device.apply(generator.next_step(choices, device)).status, StepStatus::played);
    }
  }
  generator.begin_case(choices);
  EXPECT_EQ(generator.catalog().full_name(ComponentId(kBuiltInActivities)), "com.one/A");
}

}  // namespace
}  // namespace launchcheck
