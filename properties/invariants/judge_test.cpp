#include "properties/invariants/judge.h"

#include <gtest/gtest.h>

#include <cstddef>
#include <optional>
#include <span>
#include <tuple>
#include <vector>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "properties/generator/generator.h"
#include "properties/invariants/verdict.h"

namespace launchcheck::judging {
namespace {

using Verdict = std::tuple<InvariantId, std::optional<BreakId>, Instance, TaskNumber>;

std::vector<Verdict> verdicts(std::span<const Violation> violations) {
  std::vector<Verdict> all;
  for (const Violation& each : violations) {
    all.emplace_back(each.invariant, each.known_break, each.activity, each.task);
  }
  return all;
}

TEST(Judge, IncrementalAndFullScrutinyAgreeAtEveryStep) {
  constexpr std::size_t kCases = 3400;
  Generator generator;
  Device device(generator.catalog(), Release(kNewestLevel));
  Judge incremental(every_invariant(), Scrutiny::incremental);
  Judge full(every_invariant(), Scrutiny::full);
  for (std::size_t i = 0; i < kCases; ++i) {
    const ApiLevel level = supported_levels()[i % supported_levels().size()];
    SeededChoices choices(i);
    generator.begin_case(choices);
    device.reboot(generator.catalog(), Release(level), generator.settings());
    incremental.begin(device);
    full.begin(device);
    while (!generator.case_is_over()) {
      const Step& step = generator.next_step(choices, device);
      full.prepare(device, step);
      const std::vector<Verdict> quick = verdicts(incremental.play(device, step));
      ASSERT_EQ(quick, verdicts(full.review(device, step)))
          << print_scenario(generator.scenario(level));
    }
  }
  EXPECT_EQ(incremental.counts().known_breaks, full.counts().known_breaks);
  EXPECT_NE(full.counts().known_breaks, JudgeCounts().known_breaks);
}

Scenario request_that_is_answered() {
  return parse_scenarios(R"(api 29
app com.a
activity Main launcher
activity Picker
tap Main
start Picker request=1
finish result=-1
)")
      .front();
}

TEST(Judge, ABranchKnowsWhatItsCaseHasSeen) {
  const Scenario scenario = request_that_is_answered();
  Device device(scenario.declared.catalog, Release(ApiLevel{29}));
  Judge trunk;
  Judge branch;
  Judge stranger;
  trunk.begin(device);
  stranger.begin(device);
  trunk.play(device, scenario.steps[0]);
  trunk.play(device, scenario.steps[1]);

  Device copy = device;
  branch.continue_from(trunk);
  EXPECT_TRUE(branch.play(copy, scenario.steps[2]).empty());
  EXPECT_FALSE(stranger.play(device, scenario.steps[2]).empty());
}

TEST(Judge, CountsThePreconditionsOfTheChosenInvariantsOnly) {
  const Scenario scenario = request_that_is_answered();
  const InvariantId chosen = find_invariant("result-at-most-once")->id;
  Device device(scenario.declared.catalog, Release(ApiLevel{29}));
  Judge judge({chosen});
  for (int round = 0; round < 2; ++round) {
    device.reboot(scenario.declared.catalog, device.release());
    judge.begin(device);
    for (const Step& step : scenario.steps) EXPECT_TRUE(judge.play(device, step).empty());
    EXPECT_TRUE(judge.conclude(device).empty());
  }
  JudgeCounts expected;
  expected.preconditions[index_of(chosen)] = 2;
  EXPECT_EQ(judge.counts().preconditions, expected.preconditions);
}

TEST(Violation, IsDescribedWithItsSubjects) {
  const Scenario scenario = parse_scenarios(R"(app com.a
activity Main launcher
activity Only launchMode=singleInstance
tap Main
start Only request=1
)")
                                .front();
  const std::vector<Violation> found =
      violations_of(scenario.declared, ApiLevel{29}, scenario.steps);
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(describe(found[0], scenario.declared.catalog),
            "Only#1 is singleInstance, but shares task 2.");
}

}  // namespace
}  // namespace launchcheck::judging
