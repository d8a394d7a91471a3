#include "properties/replay/by_release.h"

#include <algorithm>
#include <utility>

namespace launchcheck {
namespace {

/// Goes from the newer release back towards the older, undoing each change that the outcome does
/// not need. It repeats, because undoing one change can make another needless.
std::vector<Rule> rules_behind(const History& outcome, const Scenario& scenario, Release older,
                               Release newer) {
  std::vector<Rule> changed;
  for (const RuleInfo& info : all_rules()) {
    if (older.has(info.rule) != newer.has(info.rule)) changed.push_back(info.rule);
  }
  EngineSubject engine;
  const auto undo_if_needless = [&](Rule rule) {
    const Release undone = newer.with(rule, older.has(rule));
    const bool needless = history_of(scenario.declared, scenario.steps, undone, engine) == outcome;
    if (needless) newer = undone;
    return needless;
  };
  while (std::erase_if(changed, undo_if_needless) > 0) {
  }
  return changed;
}

}  // namespace

std::vector<ReleaseGroup> group_by_outcome(const Scenario& scenario, const ApiLevels& levels) {
  std::vector<ReleaseGroup> groups;
  EngineSubject engine;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const Release release(levels[i]);
    History history = history_of(scenario.declared, scenario.steps, release, engine);
    auto group = std::ranges::find(groups, history, &ReleaseGroup::history);
    if (group == groups.end()) group = groups.insert(group, {.history = std::move(history)});
    if (i > 0 && (group->levels.empty() || group->levels.back() != levels[i - 1])) {
      group->changes.push_back(
          {levels[i - 1], levels[i],
           rules_behind(group->history, scenario, Release(levels[i - 1]), release)});
    }
    group->levels.push_back(levels[i]);
  }
  return groups;
}

}  // namespace launchcheck
