#include "properties/replay/record.h"

#include <algorithm>
#include <utility>

namespace launchcheck {
namespace recording {
namespace {

ExpectEvent claim_for(const Event& event) {
  ExpectEvent claim{
      .kind = event.kind, .instance = event.instance, .child = event.child, .app = event.app};
  if (event.kind == EventKind::result) {
    claim.request = event.request;
    claim.code = event.code;
  }
  return claim;
}

/// Whether a reader would assume `claim` without being told.
bool goes_without_saying(const Claim& claim, const Observation& seen, const Step& step,
                         std::size_t pending_before) {
  const bool is_start = step.kind == StepKind::start || step.kind == StepKind::tap;
  if (const auto* resumed = std::get_if<ExpectResumed>(&claim)) {
    if (!step.settle) return true;
    if (seen.tasks.empty()) return false;
    const std::vector<Instance>& front = seen.tasks.front();
    return resumed->instance == (front.empty() ? Instance{kHomeActivity} : front.back());
  }
  if (const auto* none = std::get_if<ExpectNoEvent>(&claim)) {
    if (none->kind == EventKind::new_intent) return !is_start;
    return none->kind != EventKind::result || step.kind != StepKind::finish;
  }
  return std::holds_alternative<ExpectPending>(claim) && seen.pending == 0 && pending_before == 0;
}

/// Ever weaker forms of a claim about tasks, for releases that differ in the details.
std::vector<Claim> weakenings_of(const Claim& claim) {
  std::vector<Claim> forms{claim};
  const auto* exact = std::get_if<ExpectTasks>(&claim);
  if (exact == nullptr) return forms;
  ExpectTasks loose = *exact;
  for (std::vector<Instance>& task : loose.tasks) {
    for (Instance& instance : task) instance.number = 0;
  }
  forms.emplace_back(loose);
  std::erase_if(loose.tasks, [](const std::vector<Instance>& task) { return task.empty(); });
  forms.emplace_back(loose);
  if (loose.tasks.empty()) return forms;
  forms.emplace_back(ExpectTasks{.tasks = {loose.tasks.front()}, .allows_more = true});
  return forms;
}

void record_step(Scenario& scenario, std::span<const History> histories, std::size_t index) {
  const auto holds_everywhere = [&](const Claim& claim) {
    return std::ranges::all_of(histories, [&](const History& history) {
      return agrees_with(history.after_each[index], claim);
    });
  };
  const std::vector<Observation>& seen = histories.back().after_each;
  const std::size_t pending_before = index == 0 ? 0 : seen[index - 1].pending;
  for (const Claim& claim : claims_about(seen[index])) {
    if (goes_without_saying(claim, seen[index], scenario.steps[index], pending_before)) continue;
    const std::vector<Claim> forms = weakenings_of(claim);
    const auto form = std::ranges::find_if(forms, holds_everywhere);
    if (form != forms.end()) scenario.expectations.push_back({index + 1, *form});
  }
}

}  // namespace
}  // namespace recording

std::vector<Claim> claims_about(const Observation& seen) {
  std::vector<Claim> claims{ExpectTasks{seen.tasks}, ExpectResumed{seen.resumed}};
  if (seen.exception) claims.emplace_back(ExpectResult{*seen.exception});
  if (seen.result) claims.emplace_back(ExpectResult{*seen.result});
  claims.emplace_back(ExpectPending{seen.pending});
  for (const Event& event : seen.events) claims.emplace_back(recording::claim_for(event));
  for (const EventKind kind : {EventKind::new_intent, EventKind::result, EventKind::crash}) {
    if (agrees_with(seen, ExpectNoEvent{kind})) claims.emplace_back(ExpectNoEvent{kind});
  }
  return claims;
}

void record_expectations(Scenario& scenario, std::span<const History> histories, RecordAfter when) {
  std::vector<Expectation> before = std::exchange(scenario.expectations, {});
  std::size_t played = scenario.steps.size();
  for (const History& history : histories) played = std::min(played, history.after_each.size());
  for (std::size_t index = 0; index < played; ++index) {
    if (when == RecordAfter::every_step || index + 1 == played) {
      recording::record_step(scenario, histories, index);
    }
  }
  for (Expectation& kept : before) {
    if (std::holds_alternative<ExpectInvariant>(kept.claim)) {
      scenario.expectations.push_back(std::move(kept));
    }
  }
  std::ranges::stable_sort(scenario.expectations, {}, &Expectation::after_steps);
}

void record_expectations(Scenario& scenario, RecordAfter when) {
  EngineSubject engine;
  std::vector<History> histories;
  for (const ApiLevel level : scenario.levels.empty() ? ApiLevels{kNewestLevel} : scenario.levels) {
    histories.push_back(history_of(scenario.declared, scenario.steps, Release(level), engine));
  }
  record_expectations(scenario, histories, when);
}

}  // namespace launchcheck
