// Why activities finish, and that they do when they should.
#include <algorithm>
#include <cstdint>
#include <optional>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// Android gives up on an activity that died this often without ever stopping.
constexpr std::uint8_t kLaunchesBeforeGivingUp = 3;
/// Each activity weighs at least itself and its window against a limit of 300.
constexpr std::uint32_t kFewestActivitiesOfHeavyTask = 100;

bool asks_to_finish(StepKind kind) {
  return kind == StepKind::finish || kind == StepKind::finish_affinity ||
         kind == StepKind::finish_and_remove_task || kind == StepKind::back;
}

bool may_die(const Trial& trial, const ActivityRecord& activity) {
  const ActivityRecord* earlier = trial.before.version_of(activity);
  if (trial.step.kind == StepKind::kill && earlier != nullptr && !trial.history.swiped) {
    return trial.step.app == activity.app &&
           (!earlier->has_saved_state || earlier->launch_count >= kLaunchesBeforeGivingUp);
  }
  return trial.step.kind == StepKind::kill || trial.step.kind == StepKind::force_stop ||
         trial.step.kind == StepKind::swipe || trial.history.swiped ||
         trial.happened(EventKind::crash);
}

bool cleared_with_cause(const Trial& trial, const Event& event, const ActivityRecord& activity) {
  const Launch* launch = trial.launch;
  if (launch == nullptr || event.launch != trial.outcome.launch) {
    return event.launch != LaunchId::none;
  }
  const Request& request = launch->request;
  if (event.cause == FinishCause::task_reset) return launch->reset;
  const Task* task = launch->target_task;
  if (task == nullptr) return false;
  if (event.cause == FinishCause::clear_task ? !request.clears_task()
                                             : !clears_top(*launch, trial.level)) {
    return false;
  }
  const ActivityRecord* earlier = trial.before.version_of(activity);
  return launch->reset || (earlier != nullptr && earlier->task == task->id);
}

bool has_cause(const Trial& trial, const Event& event, const ActivityRecord& activity) {
  switch (event.cause) {
    case FinishCause::requested:
      return asks_to_finish(trial.step.kind) ||
             trial.catalog[activity.instance.component].no_display;
    case FinishCause::clear_top:
    case FinishCause::clear_task:
    case FinishCause::task_reset:
      return cleared_with_cause(trial, event, activity);
    case FinishCause::no_history:
      return is_no_history(trial.catalog, activity);
    case FinishCause::swiped:
      return trial.step.kind == StepKind::swipe;
    case FinishCause::process_died:
      return may_die(trial, activity);
    case FinishCause::overlay_left_alone:
      return activity.overlay;
    case FinishCause::task_too_heavy: {
      const Task* task = task_numbered(trial.before.hierarchy, event.task);
      return task != nullptr && task->activity_count >= kFewestActivitiesOfHeavyTask;
    }
    default:
      return false;
  }
}

std::optional<BreakId> why_lost(const Event& event, const ActivityRecord& activity) {
  if (event.cause == FinishCause::trimmed) return BreakId::overview_trims_task;
  if (event.cause == FinishCause::hidden_task) return BreakId::hidden_task_destroyed;
  if (event.cause == FinishCause::evicted && activity.launch_mode == LaunchMode::single_instance) {
    return BreakId::single_instance_evicted;
  }
  return std::nullopt;
}

/// Whether the step asks `activity` to go, where `subject` is the one that the step names.
bool is_asked_to_go(const Trial& trial, const ActivityRecord& subject,
                    const ActivityRecord& activity) {
  const Hierarchy& before = trial.before.hierarchy;
  switch (trial.step.kind) {
    case StepKind::finish_affinity:
      for (const ActivityRecord& lower :
           walk_down<&ActivityRecord::in_task>(before.activities, subject.id)) {
        if (lower.affinity != subject.affinity) return false;
        if (&lower == &activity) return true;
      }
      return false;
    case StepKind::finish_and_remove_task:
      return &activity == &subject || before.root_of(before[subject.task]) == &subject;
    case StepKind::swipe:
      return true;
    default:
      return &activity == &subject;
  }
}

/// From API 31 Back may move the task behind instead, which `gesture-shows-its-task` judges.
bool back_may_keep(const Trial& trial, const ActivityRecord& subject) {
  const Hierarchy& before = trial.before.hierarchy;
  if (subject.instance.component == kHomeActivity) return true;
  for (const ActivityRecord* lower = live_below(before, subject); lower != nullptr;
       lower = live_below(before, *lower)) {
    if (!trial.catalog[lower->instance.component].relinquish_task_identity) return false;
  }
  // API 31 reads the base intent, which a finishing caller's alias can leave at odds with the rest.
  const Task& task = before[subject.task];
  const ComponentId base = trial.at_most(31) ? task.intent.component : task.base_component;
  return trial.at_least(31) && base == subject.real_component;
}

/// A task also comes forward when those in front of it are sent back, which leaves its rank alone.
bool came_forward(const Trial& trial, const Task& task) {
  const auto rank_after = [&](const Task& other) { return trial.after[other.id].rank; };
  return std::ranges::any_of(trial.before.hierarchy.front_to_back(),
                             [&](const Task& other) {
                               return other.rank > task.rank &&
                                      rank_after(other) < rank_after(task);
                             }) ||
         rank_after(task) > task.rank;
}

void check_force_stop(Trial& trial) {
  for (const Task& task : trial.before.hierarchy.front_to_back()) {
    for (const ActivityRecord& old : trial.before.hierarchy.top_down(task)) {
      if (old.app == trial.step.app && old.user == trial.before.user &&
          is_live(trial.after[old.id])) {
        trial.fail("{activity} outlived the force-stop of its app.", &trial.after[old.id],
                   came_forward(trial, task) ? std::optional(BreakId::force_stop_skips_task)
                                             : std::nullopt);
      }
    }
  }
}

void check_gone_if_no_history(Trial& trial, const ActivityRecord& activity) {
  if (is_live(activity) && is_no_history(trial.catalog, activity) && !activity.visible &&
      activity.state != ActivityState::initializing && activity.state != ActivityState::resumed) {
    trial.fail("{activity} is noHistory, but stays although it is covered.", &activity);
  }
}

}  // namespace

bool check_no_silent_loss(Trial& trial) {
  bool any = false;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::finished) continue;
    any = true;
    const ActivityRecord& activity = trial.subject_of(event);
    if (has_cause(trial, event, activity)) continue;
    trial.fail("{activity} was finished, which neither an app nor the user asked for.", &activity,
               why_lost(event, activity));
  }
  return any;
}

bool audit_no_silent_loss(Trial& trial) {
  std::int64_t live = 0;
  for (const Task& task : trial.after.front_to_back()) {
    for (const ActivityRecord& activity : trial.after.top_down(task)) {
      live += activity.finishing ? 0 : 1;
    }
  }
  if (live != trial.history.live_count) trial.fail("An activity came or went without an event.");
  return false;
}

bool check_finish_takes_its_own(Trial& trial) {
  const StepKind kind = trial.step.kind;
  if (kind == StepKind::force_stop && trial.step.app.index() >= kBuiltInApps) {
    check_force_stop(trial);
    return true;
  }
  const ActivityRecord* subject = trial.before.subject;
  if ((!asks_to_finish(kind) && kind != StepKind::swipe) || subject == nullptr ||
      subject->finishing || trial.outcome.exception || !trial.history.plain ||
      trial.before.locked_task || trial.replayed) {
    return false;
  }
  const Task& task = trial.before.hierarchy[subject->task];
  if (task.type != ActivityType::standard ||
      (kind == StepKind::swipe && task.listing != Listing::listed) ||
      (kind == StepKind::back && back_may_keep(trial, *subject))) {
    return false;
  }
  for (const ActivityRecord& old : trial.before.hierarchy.top_down(task)) {
    const ActivityRecord& activity = trial.after[old.id];
    if (is_asked_to_go(trial, *subject, old)) {
      if (is_live(activity)) trial.fail("{activity} should have finished.", &activity);
    } else if (trial.finished_by(FinishCause::requested, activity) &&
               !trial.catalog[old.instance.component].no_display) {
      trial.fail("{activity} finished along with another, and should not have.", &activity);
    }
  }
  return true;
}

bool check_no_history_gone(Trial& trial) {
  if (!trial.settled) return false;
  if (!trial.history.settled || !trial.history.plain_tasks) audit_no_history_gone(trial);
  if (!trial.before.resumed) return false;
  const ActivityRecord& covered = trial.after[trial.before.resumed];
  if (!is_no_history(trial.catalog, covered) || &covered == trial.resumed) return false;
  check_gone_if_no_history(trial, covered);
  return true;
}

bool audit_no_history_gone(Trial& trial) {
  if (!trial.settled) return false;
  for (const Task& task : trial.after.front_to_back()) {
    for (const ActivityRecord& activity : trial.after.top_down(task)) {
      check_gone_if_no_history(trial, activity);
    }
  }
  return false;
}

}  // namespace launchcheck::invariants
