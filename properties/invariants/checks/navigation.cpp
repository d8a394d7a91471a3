// The user's ways from task to task.
#include <cstddef>
#include <optional>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// Overview lists at least this many tasks unless the settings say otherwise.
constexpr std::size_t kSmallestOverviewCap = 20;

/// What Back or a finish uncovers in the same task.
bool check_uncovered(Trial& trial, const ActivityRecord& subject, const ActivityRecord& resumed) {
  if (subject.id != trial.before.resumed || !trial.finished_by(FinishCause::requested, subject)) {
    return false;
  }
  const ActivityRecord* below = live_below(trial.before.hierarchy, subject);
  if (below == nullptr || !is_live(trial.after[below->id]) ||
      !is_showable(*below, trial.before.user)) {
    return false;
  }
  if (resumed.id != below->id) {
    trial.fail("Finishing the top should have uncovered {activity}.", &trial.after[below->id],
               subject.front_of_task ? std::optional(BreakId::false_root) : std::nullopt);
  }
  return true;
}

bool check_moved_back(Trial& trial, const ActivityRecord& subject, const ActivityRecord& resumed) {
  const Task& task = trial.after[subject.task];
  if (task.type != ActivityType::standard || !is_live(trial.after[subject.id])) return false;
  if (resumed.task != task.id) return true;
  const Task* next = nullptr;
  for (const Task& other : trial.after.front_to_back()) {
    if (other.id == task.id || other.user != trial.before.user ||
        trial.after.top_of(other) == nullptr) {
      continue;
    }
    if (next == nullptr || other.stack == task.stack) next = &other;
  }
  if (next == nullptr) return false;
  const bool only_unshowable = next->stack != task.stack && trial.after[task.stack].task_count > 1;
  trial.fail("Task {task} is in front, not at the back.", task,
             only_unshowable ? std::optional(BreakId::nothing_to_uncover) : std::nullopt);
  return true;
}

std::optional<BreakId> why_unmoved(const Trial& trial) {
  if (!trial.before.resumed) return std::nullopt;
  const ActivityRecord& shown = trial.before.hierarchy[trial.before.resumed];
  // Overview presses Home first, which may clear home's task and still leave the focus as it was.
  const bool unchanged = trial.resumed->id == shown.id || (trial.step.kind == StepKind::recents &&
                                                           trial.resumed->task == shown.task);
  return unchanged ? std::optional(BreakId::stale_focus) : std::nullopt;
}

bool may_displace(const Task& newcomer, const Task& task) {
  return newcomer.id != task.id && newcomer.user == task.user &&
         ((task.affinity && newcomer.affinity == task.affinity) ||
          newcomer.intent.filter_equals(task.intent) ||
          (newcomer.intent.is_document() && task.intent.is_document()));
}

/// From API 33 a task that takes a new identity is listed afresh, wherever it lies.
std::optional<BreakId> why_overtaken(const Trial& trial, const Task& front) {
  for (const Task& task : trial.before.hierarchy.front_to_back()) {
    const bool may_change =
        task.relinquishes_identity || trial.after[task.id].relinquishes_identity;
    if (may_change && task.id != front.id && trial.after[task.id].recency > front.recency) {
      return BreakId::new_identity_relists;
    }
  }
  return std::nullopt;
}

bool was_displaced_with_cause(const Trial& trial, const Task& earlier) {
  for (std::size_t slot = 0; slot < trial.after.tasks.slot_count(); ++slot) {
    const Task& other = trial.after[TaskId(slot)];
    // One that relinquishes may have passed through an identity that it no longer has.
    const Task* was = trial.before.version_of(other);
    if (was != nullptr && was->relinquishes_identity) return true;
    if (may_displace(other, earlier) || may_displace(other, trial.after[earlier.id])) return true;
  }
  return trial.after.tasks.slot_count() >
         trial.device.settings().overview_cap.value_or(kSmallestOverviewCap);
}

}  // namespace

bool check_gesture_shows_its_task(Trial& trial) {
  const ActivityRecord* resumed = trial.resumed;
  if (resumed == nullptr || !trial.settled || !trial.history.settled || !trial.history.plain ||
      trial.before.locked_task || trial.replayed) {
    return false;
  }
  const ActivityRecord* subject = trial.before.subject;
  switch (trial.step.kind) {
    case StepKind::home:
      if (resumed->instance.component != kHomeActivity) {
        trial.fail("Home shows {activity}.", resumed, why_unmoved(trial));
      }
      return true;
    case StepKind::recents:
      if (subject == nullptr || !is_live(trial.after[subject->id])) {
        return false;
      }
      if (resumed->task != subject->task) {
        trial.fail("Task {task} was picked in Overview, but is not in front.",
                   trial.after[subject->task], why_unmoved(trial));
      }
      return true;
    case StepKind::move_task_to_back:
      return subject != nullptr && check_moved_back(trial, *subject, *resumed);
    case StepKind::back:
      return subject != nullptr && (check_uncovered(trial, *subject, *resumed) ||
                                    check_moved_back(trial, *subject, *resumed));
    case StepKind::finish:
      return subject != nullptr && check_uncovered(trial, *subject, *resumed);
    default:
      return false;
  }
}

bool check_overview_is_current(Trial& trial) {
  const ActivityRecord* resumed = trial.resumed;
  if (resumed == nullptr || resumed->id == trial.before.resumed || !trial.history.plain ||
      trial.step.start.options != StartOptions{} || trial.replayed ||
      trial.happened(EventKind::reparented)) {
    return false;
  }
  const Task& front = trial.after[resumed->task];
  if (front.listing != Listing::listed) {
    trial.fail("Overview does not list task {task}, whose activity has just resumed.", front,
               why_overtaken(trial, front));
    return true;
  }
  for (const Task& task : trial.after.front_to_back()) {
    if (task.listing == Listing::listed) {
      if (task.recency > front.recency) {
        trial.fail("Overview lists task {task} ahead of the one in front.", task,
                   why_overtaken(trial, front));
      }
      continue;
    }
    const Task* earlier = trial.before.version_of(task);
    // An emptied task may leave Overview, even if the same start goes on to refill it.
    if (earlier != nullptr && earlier->listing == Listing::listed && !trial.emptied(*earlier) &&
        !was_displaced_with_cause(trial, *earlier)) {
      trial.fail("Overview dropped task {task}, which nothing had displaced.", task);
    }
  }
  return true;
}

}  // namespace launchcheck::invariants
