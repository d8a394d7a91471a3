#include "formats/trace/release_table.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/scenario/api_levels.h"
#include "formats/trace/trace.h"

namespace launchcheck {
namespace {

std::string group_heading(const ApiLevels& levels) {
  const std::string ranges = print_api_levels(levels, ", ");
  if (ranges.find(',') != std::string::npos) return "API " + ranges;
  if (levels.size() == 1) {
    return fmt::format("API {} (Android {})", ranges, android_version(levels[0]));
  }
  return fmt::format("API {} (Android {} to {})", ranges, android_version(levels.front()),
                     android_version(levels.back()));
}

std::string rule_lines(const ReleaseChange& change) {
  if (change.rules.empty()) {
    return fmt::format("  Unlike on {}, an app with no targetSdk targets {}\n", number(change.from),
                       number(change.to));
  }
  std::string text;
  for (const Rule rule : change.rules) {
    const RuleInfo& info = all_rules()[static_cast<std::size_t>(rule)];
    text +=
        fmt::format("  Unlike {}, {} {} the rule {}: {}\n", number(change.from), number(change.to),
                    Release(change.to).has(rule) ? "has" : "lacks", info.name, info.summary);
  }
  return text;
}

bool groups_differ_at(const std::vector<ReleaseGroup>& groups, std::size_t step) {
  const Observation* first = nullptr;
  for (const ReleaseGroup& group : groups) {
    if (step >= group.history.after_each.size()) continue;
    if (first == nullptr) first = &group.history.after_each[step];
    if (*first != group.history.after_each[step]) return true;
  }
  return false;
}

}  // namespace

std::string print_release_groups(const Scenario& scenario,
                                 const std::vector<ReleaseGroup>& groups) {
  const StatementPrinter printer(scenario.declared.catalog);
  std::string text;
  for (const ReleaseGroup& group : groups) {
    text += group_heading(group.levels) +
            (groups.size() == 1 && group.levels.size() > 1 ? ": all the same\n" : "\n");
    for (const ReleaseChange& change : group.changes) text += rule_lines(change);
    const std::vector<Observation>& seen = group.history.after_each;
    for (std::size_t i = 0; i < seen.size(); ++i) {
      if (i + 1 < seen.size() && !groups_differ_at(groups, i)) continue;
      TracedStep traced = trace_step(printer, scenario.steps[i], seen[i]);
      traced.step = fmt::format("{}. {}", i + 1, traced.step);
      text += print_trace({traced});
    }
    if (group.history.ending != StepStatus::played) {
      const Step& step = scenario.steps[seen.size()];
      text += fmt::format("  {}. {}  -> not played: {}\n", seen.size() + 1, printer.step(step),
                          describe_refusal(printer, step, group.history.ending));
    }
  }
  return text;
}

}  // namespace launchcheck
