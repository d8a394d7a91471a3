#include "properties/against/check_against.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>

#include "engine/release/rules.h"
#include "properties/invariants/ids.h"

namespace launchcheck::against_test {
namespace {

constexpr ApiLevel kLevel{29};

/// The engine, with whatever a test changes.
struct Port final : Subject {
  bool boot(const Declarations& declared, Release /*asked*/) override {
    own = declared;
    on_install(own.catalog);
    return engine.boot(own, release);
  }
  StepStatus play(const Step& step) override {
    Step changed = step;
    return on_step(changed) ? engine.play(changed) : StepStatus::unsupported;
  }
  const Observation& seen() override { return engine.seen(); }

  Release release{kLevel};
  std::function<void(Catalog&)> on_install = [](Catalog&) {};
  std::function<bool(Step&)> on_step = [](Step&) { return true; };
  Declarations own;
  EngineSubject engine;
};

AgainstResult checked(Port& port, std::uint64_t cases = 150) {
  return check_against(port, {.cases = cases}, {.levels = {kLevel}});
}

TEST(CheckAgainst, TheEngineAgreesWithItself) {
  Port port;
  const AgainstResult result = checked(port);
  EXPECT_TRUE(result.discrepancies.empty());
  EXPECT_GT(result.report.steps, 1000U);
}

TEST(CheckAgainst, NamesTheRuleOfAnotherRelease) {
  Port port;
  port.release = port.release.with(Rule::uid_affinity, true);
  const AgainstResult result = checked(port, 400);
  ASSERT_FALSE(result.discrepancies.empty());
  const Discrepancy& found = result.discrepancies.front();
  EXPECT_EQ(found.like.value().rules, std::vector{Rule::uid_affinity});
  EXPECT_LE(found.scenario.steps.size(), 3U);
}

TEST(CheckAgainst, ShrinksAFaultAndMergesItsSightings) {
  Port port;
  port.on_step = [](Step& step) {
    step.start.intent.flags.remove(Flag::reorder_to_front);
    return true;
  };
  const AgainstResult result = checked(port);
  ASSERT_FALSE(result.discrepancies.empty());
  EXPECT_LE(result.discrepancies.size(), 3U);
  const std::vector<Step>& steps = result.discrepancies.front().scenario.steps;
  EXPECT_LE(steps.size(), 3U);
  EXPECT_TRUE(steps.back().start.intent.flags.has(Flag::reorder_to_front));
}

TEST(CheckAgainst, JudgesTheOtherSystemsOwnStates) {
  Port port;
  port.on_install = [](Catalog& catalog) {
    for (ActivityInfo& activity : catalog.activities) {
      if (activity.launch_mode == LaunchMode::single_instance) {
        activity.launch_mode = LaunchMode::standard;
      }
    }
  };
  const AgainstResult result = checked(port);
  for (const InvariantId id :
       {InvariantId::single_instance_unique, InvariantId::single_instance_alone}) {
    EXPECT_TRUE(std::ranges::any_of(result.discrepancies, [&](const Discrepancy& found) {
      return found.invariant != nullptr && found.invariant->id == id;
    })) << info_of(id).name;
  }
}

TEST(CheckAgainst, StopsGeneratingWhatIsUnsupported) {
  Port port;
  int refused = 0;
  port.on_step = [&](Step& step) {
    const bool known = step.kind != StepKind::home && step.start.from.kind != Caller::Kind::shell;
    refused += known ? 0 : 1;
    return known;
  };
  const AgainstResult result = checked(port);
  EXPECT_FALSE(result.features.steps.contains(StepKind::home));
  EXPECT_FALSE(result.features.twists.contains(Twist::from_shell));
  EXPECT_TRUE(result.features.steps.contains(StepKind::start));
  EXPECT_LE(refused, 6);
}

TEST(CheckAgainst, TellsAWhimFromADifference) {
  Port port;
  int starts = 0;
  port.on_step = [&](Step& step) {
    if (step.kind == StepKind::start && ++starts % 97 == 0) step = {.kind = StepKind::back};
    return true;
  };
  EXPECT_TRUE(checked(port, 60).inconsistency.has_value());
}

}  // namespace
}  // namespace launchcheck::against_test
