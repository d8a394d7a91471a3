#include "properties/replay/by_release.h"

#include <algorithm>
#include <utility>

namespace launchcheck {

std::vector<Rule> rules_needed(Release from, Release to,
                               const std::function<bool(Release)>& passes) {
  std::vector<Rule> changed;
  for (const RuleInfo& info : all_rules()) {
    if (from.has(info.rule) != to.has(info.rule)) changed.push_back(info.rule);
  }
  const auto undo_if_needless = [&](Rule rule) {
    const Release undone = to.with(rule, from.has(rule));
    const bool needless = passes(undone);
    if (needless) to = undone;
    return needless;
  };
  // Undoing one change can make another needless.
  while (std::erase_if(changed, undo_if_needless) > 0) {
  }
  return changed;
}

std::vector<ReleaseGroup> group_by_outcome(const Scenario& scenario, const ApiLevels& levels) {
  EngineSubject engine;
  const auto history_on = [&](Release release) {
    return history_of(scenario.declared, scenario.steps, release, engine);
  };
  std::vector<ReleaseGroup> groups;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const History history = history_on(Release(levels[i]));
    auto group = std::ranges::find(groups, history, &ReleaseGroup::history);
    if (group == groups.end()) group = groups.insert(group, {.history = history});
    if (i > 0 && (group->levels.empty() || group->levels.back() != levels[i - 1])) {
      const auto does_the_same = [&](Release mixed) { return history_on(mixed) == history; };
      group->changes.push_back(
          {levels[i - 1], levels[i],
           rules_needed(Release(levels[i - 1]), Release(levels[i]), does_the_same)});
    }
    group->levels.push_back(levels[i]);
  }
  return groups;
}

}  // namespace launchcheck
