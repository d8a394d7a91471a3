#include "properties/invariants/evidence/trial.h"

#include <algorithm>

namespace launchcheck {
namespace {

std::optional<BreakId> if_known(const Trial& trial, std::optional<BreakId> excuse) {
  if (!excuse) return std::nullopt;
  const KnownBreak& known = info_of(*excuse);
  return known.levels.contains(trial.level) && known.breaks(trial.invariant) ? excuse
                                                                             : std::nullopt;
}

}  // namespace

const Start* Trial::start_of(LaunchId id) const {
  if (id == outcome.launch) return &step.start;
  const invariants::HeldStart* held = history.find_held(id);
  return held != nullptr ? &held->start : nullptr;
}

bool Trial::finished_by(FinishCause cause, const ActivityRecord& activity) const {
  return std::ranges::any_of(outcome.events, [&](const Event& event) {
    return event.kind == EventKind::finished && event.record == activity.id && event.cause == cause;
  });
}

bool Trial::emptied(const Task& earlier) const {
  for (const ActivityRecord& old : before.hierarchy.top_down(earlier)) {
    const ActivityRecord& activity = after[old.id];
    if (invariants::is_live(activity) && activity.task == earlier.id) return false;
  }
  return true;
}

bool Trial::reset_fell_through() const {
  const Event* reset = nullptr;
  for (const Event& event : outcome.events) {
    if (event.kind == EventKind::task_reset) reset = &event;
    if (event.kind == EventKind::created && reset != nullptr && event.launch == reset->launch &&
        event.task != reset->task) {
      return true;
    }
  }
  return false;
}

bool Trial::finished_false_root() const {
  return std::ranges::any_of(outcome.events, [&](const Event& event) {
    const ActivityRecord* earlier =
        event.kind == EventKind::finished ? before.version_of(subject_of(event)) : nullptr;
    return earlier != nullptr && earlier->front_of_task && earlier->in_task.below;
  });
}

bool Trial::may_be_intercepted() const {
  return history.monitored && outcome.result == StartResult::success &&
         std::ranges::none_of(outcome.events, [&](const Event& event) {
           return event.launch == outcome.launch &&
                  (event.kind == EventKind::created || event.kind == EventKind::launch_aborted);
         });
}

void Trial::fail(std::string_view what, const ActivityRecord* activity,
                 std::optional<BreakId> excuse) {
  Violation violation{invariant, if_known(*this, excuse), what};
  if (activity != nullptr) {
    violation.activity = activity->instance;
    if (activity->task) violation.task = after[activity->task].number;
  }
  violations.push_back(violation);
}

void Trial::fail(std::string_view what, const Task& task, std::optional<BreakId> excuse) {
  violations.push_back({invariant, if_known(*this, excuse), what, {}, task.number});
}

}  // namespace launchcheck
