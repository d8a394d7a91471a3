#include "properties/against/lockstep/playback.h"

#include <algorithm>
#include <tuple>

#include "properties/invariants/verdict.h"

namespace launchcheck {
namespace lockstep {
namespace {

/// A driver names the code or the exception, or both.
bool same_result(const Observation& expected, const Observation& actual) {
  if (actual.exception && actual.exception != expected.exception) return false;
  if (actual.result) return actual.result == expected.result;
  return actual.exception || (!expected.result && !expected.exception);
}

std::vector<Event> sorted_events(std::span<const Observation> observations) {
  std::vector<Event> events;
  for (const Observation& seen : observations) {
    events.insert(events.end(), seen.events.begin(), seen.events.end());
  }
  std::ranges::sort(events, {}, [](const Event& event) {
    return std::tuple(event.kind, event.instance, event.request, event.code, event.child,
                      event.app);
  });
  return events;
}

void judge_last_step(const Script& script, ApiLevel level, Strictness strictness,
                     Playback& playback) {
  const Declarations& declared = script.scenario.declared;
  const std::size_t count = playback.seen.size();
  const auto steps = std::span(script.scenario.steps).first(count);
  if (!steps.back().settle) return;
  const Sightings theirs{&declared.catalog, steps, playback.seen};
  const Sightings ours{&declared.catalog, steps, std::span(script.expected).first(count)};
  for (const VisibleInvariant& invariant : visible_invariants()) {
    if (std::ranges::count(playback.breaks, &invariant, &Playback::Break::invariant) > 0) continue;
    if (!invariant.looks_broken(theirs)) continue;
    if (!invariant.looks_broken(ours) ||
        (strictness == Strictness::strict &&
         breaks_invariant(declared, level, steps, info_of(invariant.id).name))) {
      playback.breaks.push_back({&invariant, count});
    }
  }
}

void play_steps(const Script& script, Subject& subject, ApiLevel level, Strictness strictness,
                Playback& playback) {
  for (const Step& step : script.scenario.steps) {
    playback.status = subject.play(step);
    if (playback.status != StepStatus::played) return;
    playback.seen.push_back(subject.seen());
    playback.difference = difference_in(script.scenario.steps, script.expected, playback.seen);
    // While the two agree, whatever looks broken is something that real Android does.
    if (playback.difference || strictness == Strictness::strict) {
      judge_last_step(script, level, strictness, playback);
    }
    if (playback.difference) return;
  }
}

}  // namespace
}  // namespace lockstep

std::optional<Aspect> difference_in(std::span<const Step> steps,
                                    std::span<const Observation> expected,
                                    std::span<const Observation> actual) {
  const std::size_t last = actual.size() - 1;
  const bool settled = steps[last].settle;
  if (settled && expected[last].tasks != actual[last].tasks) return Aspect::tasks;
  if (!lockstep::same_result(expected[last], actual[last])) return Aspect::result;
  if (expected[last].pending != actual[last].pending) return Aspect::pending;
  if (!settled) return std::nullopt;
  if (expected[last].resumed != actual[last].resumed) return Aspect::resumed;

  std::size_t first = last;
  while (first > 0 && !steps[first - 1].settle) --first;
  const bool same_events = lockstep::sorted_events(expected.first(last + 1).subspan(first)) ==
                           lockstep::sorted_events(actual.subspan(first));
  return same_events ? std::nullopt : std::optional(Aspect::events);
}

Playback play_back(const Script& script, Subject& subject, Release release, Strictness strictness) {
  Playback playback;
  try {
    playback.booted = subject.boot(script.scenario.declared, release);
    if (playback.booted) {
      lockstep::play_steps(script, subject, release.level(), strictness, playback);
    } else {
      playback.status = StepStatus::unsupported;
    }
  } catch (const SubjectFault& fault) {
    playback.fault = fault;
  }
  return playback;
}

}  // namespace launchcheck
