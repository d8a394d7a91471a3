#include "properties/invariants/verdict.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "properties/apps/app_invariants.h"
#include "properties/apps/judge/step_judge.h"
#include "properties/testing/for_all_cases.h"

namespace launchcheck::verdicts {
namespace {

TEST(Verdict, JudgesPlatformAndAppInvariantsByName) {
  const Scenario scenario = parse_scenarios(R"(app com.a
activity Main launcher launchMode=singleTask
activity Only launchMode=singleInstance
tap Main
start Only request=1
tap Main
start Main request=2
)")
                                .front();
  const auto breaks = [&](int level, std::string_view name) {
    return breaks_invariant(scenario.declared, ApiLevel{level}, scenario.steps, name);
  };
  EXPECT_TRUE(breaks(29, "single-instance-alone"));
  EXPECT_FALSE(breaks(19, "single-instance-alone"));
  EXPECT_FALSE(breaks(29, "well-formed"));
  EXPECT_FALSE(breaks(29, "task-not-hijacked"));
  EXPECT_THROW(breaks(29, "no-such-thing"), std::invalid_argument);
}

/// The verdict of the judges that a search uses, which see all the steps at once.
bool is_broken_afresh(const Declarations& declared, ApiLevel level, std::span<const Step> steps,
                      std::string_view name) {
  const std::optional<AppInvariant> of_app = find_app_invariant(name);
  if (!of_app) {
    return std::ranges::any_of(violations_of(declared, level, steps), [&](const Violation& found) {
      return info_of(found.invariant).name == name;
    });
  }
  const apps::CheckedApp app(declared.catalog);
  apps::StepJudge judge(app, declared.settings);
  if (of_app == AppInvariant::same_on_all_releases) {
    return std::ranges::any_of(
        apps::levels_supported_by_app(declared.catalog), [&](ApiLevel other) {
          return judge.compare(steps, Release(level), Release(other)).has_value();
        });
  }
  return std::ranges::any_of(judge.judge(steps, Release(level)), [&](const apps::Breach& breach) {
    return apps::info_of(breach.violation.flaw).invariant == of_app;
  });
}

TEST(Inquest, AskedAfterEveryStepAgreesWithAFreshJudge) {
  const std::vector<std::string_view> names{"start-shows-target", "app-in-one-task",
                                            "same-on-all-releases"};
  std::set<std::string_view> seen_broken;
  Generator generator;
  EXPECT_TRUE(for_all_cases(150, [&](ChoiceSource& choices, ApiLevel level) -> std::string {
    const Scenario scenario = generate_case(generator, choices, level);
    for (const std::string_view name : names) {
      const std::unique_ptr<Inquest> inquest = open_inquest(name, scenario.declared, level);
      for (std::size_t count = 0; count <= std::min<std::size_t>(scenario.steps.size(), 16);
           ++count) {
        const auto steps = std::span(scenario.steps).first(count);
        const bool broken = inquest->is_broken_by(steps);
        if (broken) seen_broken.insert(name);
        if (broken == is_broken_afresh(scenario.declared, level, steps, name)) continue;
        return std::string(name) + " after " + std::to_string(count) + " steps of\n" +
               print_scenario(scenario);
      }
    }
    return "";
  }));
  EXPECT_EQ(seen_broken, std::set(names.begin(), names.end()));
}

TEST(Inquest, TakesBackAVerdictOnAScreenThatTurnsOutToForward) {
  const Scenario scenario = parse_scenarios(R"(app com.a
activity Main launcher
activity Gate launchMode=singleInstance
activity Detail
tap Main
start Gate
start Detail &
finish Gate
)")
                                .front();
  const std::unique_ptr<Inquest> inquest =
      open_inquest("app-in-one-task", scenario.declared, ApiLevel{29});
  EXPECT_TRUE(inquest->is_broken_by(std::span(scenario.steps).first(2)));
  EXPECT_FALSE(inquest->is_broken_by(scenario.steps));
}

}  // namespace
}  // namespace launchcheck::verdicts
