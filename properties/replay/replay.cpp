#include "properties/replay/replay.h"

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <span>

#include "properties/invariants/verdict.h"
#include "properties/replay/record.h"

namespace launchcheck {
namespace replaying {
namespace {

bool fits(Instance expected, Instance actual) {
  expected = as_seen(expected);
  return expected.component == actual.component &&
         (expected.number == 0 || expected.number == actual.number);
}

bool is_home(const std::vector<Instance>& task) { return task.empty(); }

bool fits(const ExpectEvent& expected, const Event& event) {
  return expected.kind == event.kind &&
         (!expected.instance || fits(expected.instance, event.instance)) &&
         expected.request.value_or(event.request) == event.request &&
         expected.code.value_or(event.code) == event.code &&
         (!expected.child || expected.child == event.child) &&
         (!expected.app || expected.app == event.app);
}

struct Agrees {
  const Observation* seen;

  bool operator()(const ExpectTasks& claim) const {
    const bool places_home = std::ranges::any_of(claim.tasks, is_home);
    auto expected = claim.tasks.begin();
    for (const std::vector<Instance>& task : seen->tasks) {
      if (is_home(task) && !places_home) continue;
      if (expected == claim.tasks.end()) return claim.allows_more;
      const auto fit = [](Instance wanted, Instance actual) { return fits(wanted, actual); };
      if (!std::ranges::equal(*expected++, task, fit)) return false;
    }
    return expected == claim.tasks.end();
  }
  bool operator()(const ExpectResumed& claim) const { return fits(claim.instance, seen->resumed); }
  bool operator()(const ExpectResult& claim) const {
    const auto* code = std::get_if<StartResult>(&claim.result);
    return code != nullptr ? *code == seen->result
                           : std::get<Exception>(claim.result) == seen->exception;
  }
  bool operator()(const ExpectPending& claim) const { return claim.count == seen->pending; }
  bool operator()(const ExpectEvent& claim) const {
    return std::ranges::any_of(seen->events,
                               [&](const Event& event) { return fits(claim, event); });
  }
  bool operator()(const ExpectNoEvent& claim) const {
    return !(*this)(ExpectEvent{.kind = claim.kind});
  }
  bool operator()(const auto& /*unanswerable*/) const { return true; }
};

/// Nothing if a claim is met, else what is true in its place.
using Contradiction = std::optional<std::vector<Claim>>;

std::optional<EventKind> event_kind_of(const Claim& claim) {
  if (const auto* event = std::get_if<ExpectEvent>(&claim)) return event->kind;
  if (const auto* none = std::get_if<ExpectNoEvent>(&claim)) return none->kind;
  return std::nullopt;
}

std::vector<Claim> truth_about(const Claim& claim, const Observation& seen) {
  std::vector<Claim> truth;
  for (Claim& fact : claims_about(seen)) {
    const bool same_subject = event_kind_of(claim) ? event_kind_of(fact) == event_kind_of(claim)
                                                   : fact.index() == claim.index();
    if (same_subject) truth.push_back(std::move(fact));
  }
  return truth;
}

/// By invariant, for each that the scenario has asked about.
using Inquests = std::map<std::string_view, std::unique_ptr<Inquest>>;

/// Answers the claims that need a look inside the engine.
struct Inspects {
  const Device* device;
  const Declarations* declared;
  std::span<const Step> played;
  Inquests* inquests;

  Contradiction operator()(const ExpectInvariant& claim) const {
    std::unique_ptr<Inquest>& inquest = (*inquests)[claim.id];
    if (!inquest) inquest = open_inquest(claim.id, *declared, device->release().level());
    const bool broken = inquest->is_broken_by(played);
    if (broken == claim.broken) return std::nullopt;
    return std::vector<Claim>{ExpectInvariant{claim.id, broken}};
  }
  Contradiction operator()(const ExpectReported& claim) const {
    const Instance reported = as_seen(device->outcome().reported);
    if (fits(claim.instance, reported)) return std::nullopt;
    return std::vector<Claim>{ExpectReported{reported}};
  }
  Contradiction operator()(const ExpectHits& claim) const {
    if (claim.counts == device->monitor_hits()) return std::nullopt;
    return std::vector<Claim>{ExpectHits{device->monitor_hits()}};
  }
  Contradiction operator()(const ExpectDisplay& claim) const {
    const ActivityRecord* activity = device->find(claim.instance);
    if (activity == nullptr) return std::vector<Claim>{};
    const DisplayId display = device->hierarchy()[activity->task].display;
    if (display == claim.display) return std::nullopt;
    return std::vector<Claim>{ExpectDisplay{as_seen(activity->instance), display}};
  }
  Contradiction operator()(const ExpectReason& claim) const {
    const ReasonSet& reasons = device->outcome().reasons;
    if (reasons.contains(claim.reason)) return std::nullopt;
    std::vector<Claim> truth;
    reasons.for_each([&](Reason reason) { truth.emplace_back(ExpectReason{reason}); });
    return truth;
  }
  Contradiction operator()(const auto& /*observable*/) const { return std::nullopt; }
};

Contradiction contradict(const Expectation& expectation, const Scenario& scenario, Subject& subject,
                         Inquests& inquests) {
  const Claim& claim = expectation.claim;
  if (!agrees_with(subject.seen(), claim)) return truth_about(claim, subject.seen());
  if (subject.device() == nullptr) return std::nullopt;
  const auto played = std::span(scenario.steps).first(expectation.after_steps);
  return std::visit(Inspects{subject.device(), &scenario.declared, played, &inquests}, claim);
}

}  // namespace
}  // namespace replaying

bool agrees_with(const Observation& seen, const Claim& claim) {
  return std::visit(replaying::Agrees{&seen}, claim);
}

Replay replay(const Scenario& scenario, ApiLevel level, Subject& subject) {
  using enum Replay::Ending;
  if (!subject.boot(scenario.declared, Release(level))) return {.ending = unsupported};
  const std::vector<Expectation>& expectations = scenario.expectations;
  replaying::Inquests inquests;
  std::size_t next = 0;
  for (std::size_t played = 0;; ++played) {
    for (; next < expectations.size() && expectations[next].after_steps == played; ++next) {
      if (auto actual = replaying::contradict(expectations[next], scenario, subject, inquests)) {
        return {unmet_expectation, played, next, std::move(*actual)};
      }
    }
    if (played == scenario.steps.size()) return {passed, played};
    const StepStatus status = subject.play(scenario.steps[played]);
    if (status == StepStatus::unsupported) return {unsupported, played};
    if (status == StepStatus::no_such_instance) return {missing_instance, played};
  }
}

Replay replay(const Scenario& scenario, ApiLevel level) {
  EngineSubject engine;
  return replay(scenario, level, engine);
}

}  // namespace launchcheck
