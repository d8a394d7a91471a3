#include "properties/apps/findings/reproduction.h"

#include <algorithm>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "engine/packages/resolver.h"
#include "properties/apps/judge/moment.h"
#include "properties/replay/record.h"
#include "properties/shrink/shrinker.h"

namespace launchcheck::apps {
namespace {

bool shows_on(const Scenario& scenario, const Sighting& witness, ApiLevel level) {
  const CheckedApp app(scenario.declared.catalog);
  StepJudge judge(app, scenario.declared.settings);
  return shows(judge, witness, scenario.steps, level);
}

/// Keeps the filters and routes that the steps go through, so that checking the scenario's own
/// declarations finds the same.
void drop_unused_ways(Declarations& declared, const std::vector<Step>& steps) {
  const Catalog& catalog = declared.catalog;
  std::vector<IntentFilter> used;
  for (const Step& step : steps) {
    const Intent& intent = step.start.intent;
    const auto filter = std::ranges::find_if(catalog.filters, [&](const IntentFilter& each) {
      return step.kind == StepKind::start && (intent.action || !intent.component) &&
             catalog.target_of(each.component) == target_of(catalog, step) &&
             matches(catalog.names, each, intent);
    });
    if (filter != catalog.filters.end() && std::ranges::find(used, *filter) == used.end()) {
      used.push_back(*filter);
    }
  }
  std::erase_if(declared.routes, [&](const Route& route) {
    return route.to_any || std::ranges::none_of(steps, [&](const Step& step) {
             return step.kind == StepKind::start && step.start.intent == route.start.intent;
           });
  });
  declared.catalog.filters = std::move(used);
  declared.fully_routed.clear();
  declared.sources.clear();
}

/// A scenario that does not say what the tasks are proves little, so where its levels disagree on
/// them it gives up the oldest.
void record_outcome(Scenario& scenario, AppInvariant invariant) {
  const auto states_tasks = [](const Expectation& expectation) {
    return std::holds_alternative<ExpectTasks>(expectation.claim);
  };
  scenario.expectations = {{scenario.steps.size(), ExpectInvariant{std::string(id_of(invariant))}}};
  record_expectations(scenario);
  while (scenario.levels.size() > 1 && std::ranges::none_of(scenario.expectations, states_tasks)) {
    scenario.levels.erase(scenario.levels.begin());
    record_expectations(scenario);
  }
}

}  // namespace

Scenario reproduce(const Stage& stage, const Fault& fault) {
  const Sighting& witness = fault.witness;
  Scenario scenario{.declared = stage.declared, .steps = witness.steps};
  for (const ApiLevel level : fault.levels) {
    if (shows_on(scenario, witness, level)) scenario.levels.push_back(level);
  }
  drop_unused_ways(scenario.declared, scenario.steps);
  // An implicit intent may need several filters, to bring up the chooser.
  if (!shows_on(scenario, witness, scenario.levels.front())) {
    scenario.declared.catalog.filters = stage.catalog().filters;
  }
  // The judge of `same-on-all-releases` compares with the levels from minSdk up.
  AppInfo& app = scenario.declared.catalog[kCheckedApp];
  if (witness.contrast && app.min_sdk > witness.contrast) app.min_sdk = witness.contrast;

  // A story is as short as the app allows; a file's steps may hold more than the flaw needs.
  const bool may_drop_steps =
      !witness.assumptions.empty() && witness.assumptions.front().guess == Guess::observed;
  const Symbol package = app.package;
  const ApiLevels levels = scenario.levels;
  const auto still_fails = [&](const Scenario& candidate) {
    const Catalog& catalog = candidate.declared.catalog;
    return (may_drop_steps || candidate.steps.size() == witness.steps.size()) &&
           catalog.apps.size() > kBuiltInApps && catalog[kCheckedApp].package == package &&
           std::ranges::all_of(levels,
                               [&](ApiLevel level) { return shows_on(candidate, witness, level); });
  };
  scenario = shrink(std::move(scenario), still_fails,
                    {.simplify_steps = false, .simplify_declarations = false, .rewrite = false});
  record_outcome(scenario, fault.invariant);
  return scenario;
}

}  // namespace launchcheck::apps
