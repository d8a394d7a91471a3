#include "properties/runner/findings.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "properties/generator/apps/vocabulary.h"
#include "properties/replay/record.h"
#include "properties/shrink/shrinker.h"

namespace launchcheck {
namespace {

/// Plays scenarios to see whether they show one cause.
class CauseProbe {
 public:
  explicit CauseProbe(const Violation& sought)
      : sought_(sought),
        device_(no_apps_, Release(kNewestLevel)),
        judge_({sought.invariant}, Scrutiny::full) {}

  /// The first violation of that cause, provided that every step can be played.
  std::optional<Violation> find_in(const Scenario& scenario, ApiLevel level) {
    std::optional<Violation> found;
    const auto look_at = [&](std::span<const Violation> violations) {
      for (const Violation& violation : violations) {
        if (!found && violation.same_kind_as(sought_)) found = violation;
      }
    };
    device_.reboot(scenario.declared.catalog, Release(level), scenario.declared.settings);
    judge_.begin(device_);
    for (const Step& step : scenario.steps) {
      look_at(judge_.play(device_, step));
      if (device_.outcome().status != StepStatus::played) return std::nullopt;
    }
    if (!found) look_at(judge_.conclude(device_));
    return found;
  }

  /// How the latest scenario ended.
  [[nodiscard]] Observation ending() const { return observe(device_); }

 private:
  Violation sought_;
  Catalog no_apps_;
  Device device_;
  Judge judge_;
};

Scenario simplest_shrunk(std::vector<Scenario>& witnesses, CauseProbe& probe) {
  const StillFails still_fails = [&](const Scenario& candidate) {
    return probe.find_in(candidate, candidate.levels.front()).has_value();
  };
  for (Scenario& witness : witnesses) witness = shrink(std::move(witness), still_fails);
  return *std::ranges::min_element(witnesses, is_simpler);
}

bool can_be_met(const KnownBreak& known, const InvariantSet& chosen) {
  bool any = false;
  chosen.for_each([&](InvariantId id) { any |= known.breaks(id); });
  return any;
}

bool overlap(const LevelRange& range, const ApiLevels& levels) {
  return std::ranges::any_of(levels, [&](ApiLevel level) { return range.contains(level); });
}

}  // namespace

std::size_t cause_count() { return all_invariants().size() + all_known_breaks().size(); }

std::size_t cause_of(const Violation& violation) {
  return violation.known_break ? all_invariants().size() + index_of(*violation.known_break)
                               : index_of(violation.invariant);
}

Finding make_finding(const Violation& violation, std::vector<Scenario> witnesses, LevelSet met_at,
                     const ApiLevels& levels) {
  CauseProbe probe(violation);
  Finding finding{.invariant = std::string(info_of(violation.invariant).name),
                  .cause = "unexplained",
                  .scenario = simplest_shrunk(witnesses, probe)};
  if (violation.known_break) {
    finding.cause = finding.known_break = info_of(*violation.known_break).name;
  }

  Scenario& scenario = finding.scenario;
  const Catalog& catalog = scenario.declared.catalog;
  tidy_generated_names(scenario.declared.catalog);
  const ApiLevel shrunk_at = scenario.levels.front();
  // Only a fault that is not deterministic fails to show again, and then it has no subject to name.
  const Violation shown =
      probe.find_in(scenario, shrunk_at).value_or(Violation{.what = "It did not show again."});
  const Observation ending = probe.ending();
  finding.message = describe(shown, catalog);
  if (shown.activity) finding.activities = {catalog.full_name(shown.activity.component)};

  scenario.levels.clear();
  for (const ApiLevel level : levels) {
    const bool shows = probe.find_in(scenario, level).has_value();
    if (shows || met_at.contains(level)) finding.api.push_back(level);
    if (level == shrunk_at || (shows && probe.ending() == ending)) scenario.levels.push_back(level);
  }
  scenario.title = finding.invariant + (violation.known_break ? ": " + finding.known_break : "");
  scenario.expectations = {
      {.after_steps = scenario.steps.size(), .claim = ExpectInvariant{.id = finding.invariant}}};
  record_expectations(scenario);
  return finding;
}

void add_tallies(Report& report, const SearchOptions& options, const PlayCounts& played,
                 const JudgeCounts& judged) {
  report.cases = played.cases;
  report.steps = played.steps;
  for (const Invariant& invariant : all_invariants()) {
    if (options.invariants.contains(invariant.id) && overlap(invariant.levels, options.levels)) {
      report.invariants.push_back(
          {std::string(invariant.name), judged.preconditions[index_of(invariant.id)]});
    }
  }
  for (const KnownBreak& known : all_known_breaks()) {
    if (can_be_met(known, options.invariants) && overlap(known.levels, options.levels)) {
      report.known_breaks.push_back(
          {std::string(known.name), judged.known_breaks[index_of(known.id)]});
    }
  }
  for (const ReasonInfo& info : all_reasons()) {
    report.reasons.push_back(
        {std::string(info.name), played.reasons[static_cast<std::size_t>(info.reason)]});
  }
}

}  // namespace launchcheck
