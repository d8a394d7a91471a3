// The shape of the hierarchy, whatever the step was.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// An incremental judge plays one case in this many a second time.
constexpr std::uint32_t kReplayOneIn = 16;

/// Returns how many activities the task holds.
std::size_t check_task_shape(Trial& trial, const Task& task) {
  const ActivityRecord* resumed = trial.resumed;
  std::size_t count = 0;
  ActivityId above;
  for (const ActivityRecord& activity : trial.after.top_down(task)) {
    if (activity.task != task.id || activity.in_task.above != above ||
        activity.state == ActivityState::destroyed) {
      trial.fail("{activity} is not properly linked into its task.", &activity);
      return count;
    }
    if ((activity.state == ActivityState::resumed) != (&activity == resumed)) {
      trial.fail("{activity} and the device disagree on what is resumed.", &activity);
    }
    above = activity.id;
    ++count;
  }
  if (above != task.activities.bottom || count != task.activity_count) {
    trial.fail("Task {task} has lost count of its activities.", task);
  }
  return count;
}

std::optional<BreakId> why_covered(const Trial& trial) {
  if (trial.happened(EventKind::launch_restricted)) return BreakId::restricted_start_covers_resumed;
  if (trial.replayed) return BreakId::replay_covers_resumed;
  const auto added_behind = [&](const Event& event) {
    return event.kind == EventKind::created &&
           trial.subject_of(event).task != trial.after.z_order.top;
  };
  if (std::ranges::any_of(trial.outcome.events, added_behind)) {
    return BreakId::callers_task_stays_behind;
  }
  if (trial.happened(EventKind::finished)) return BreakId::focus_moves_after_resume;
  return std::nullopt;
}

bool is_addressed(const Trial& trial, const ActivityRecord& activity) {
  return trial.launch != nullptr && trial.launch->addressed == &activity;
}

/// Whether the activities that were and are in the task have kept their order.
bool keeps_activity_order(const Trial& trial, const Task& earlier) {
  const auto now = trial.after.root_up(trial.after[earlier.id]);
  auto next = now.begin();
  for (const ActivityRecord& old : trial.before.hierarchy.root_up(earlier)) {
    const ActivityRecord& activity = trial.after[old.id];
    if (!is_live(activity) || activity.task != earlier.id || is_addressed(trial, activity)) {
      continue;
    }
    while (next != now.end() && &*next != &activity) ++next;
    if (next == now.end()) return false;
  }
  return true;
}

/// Whether the step may have moved this task relative to other apps' tasks.
bool may_move(const Trial& trial, const Task& earlier) {
  const Task* target = trial.launch != nullptr ? trial.launch->target_task : nullptr;
  if (target == nullptr) return false;
  return earlier.id == target->id || earlier.number == trial.launch->created_in ||
         (trial.at_least(28) && earlier.stack == target->stack);
}

bool moves_no_app_task(StepKind kind) {
  return kind == StepKind::home || kind == StepKind::wait || kind == StepKind::stop_app_switches ||
         kind == StepKind::resume_app_switches;
}

}  // namespace

bool check_well_formed(Trial& trial) {
  TaskNumber checked = TaskNumber::none;
  for (const Event& event : trial.outcome.events) {
    if (event.task == TaskNumber::none || event.task == checked) continue;
    checked = event.task;
    const Task* task = task_numbered(trial.after, event.task);
    if (task != nullptr && task->stack) check_task_shape(trial, *task);
  }
  return true;
}

bool audit_well_formed(Trial& trial) {
  const Hierarchy& hierarchy = trial.after;
  std::size_t activities = 0;
  const Task* above = nullptr;
  for (const Task& task : hierarchy.front_to_back()) {
    activities += check_task_shape(trial, task);
    if (above != nullptr && (task.in_z_order.above != above->id || task.rank >= above->rank)) {
      trial.fail("Task {task} is out of order with the task in front of it.", task);
      return true;
    }
    const bool opens_stack = above == nullptr || above->stack != task.stack;
    if (!task.stack || (opens_stack && hierarchy[task.stack].top != task.id)) {
      trial.fail("Task {task} lies apart from its stack.", task);
    }
    above = &task;
  }
  if (activities != hierarchy.activities.size()) trial.fail("An activity is in no task.");
  return true;
}

bool check_top_is_resumed(Trial& trial) {
  const ActivityRecord* resumed = trial.resumed;
  if (!trial.history.plain || trial.step.start.options != StartOptions{}) return false;
  if (resumed == nullptr) {
    if (trial.settled) trial.fail("Nothing is resumed, although the device has settled.");
  } else if (resumed != front_activity(trial.after, trial.user)) {
    if (!trial.replayed && !has_only_plain_tasks(trial.after, trial.user)) return false;
    trial.fail("{activity} is resumed, but is not the top of the front task.", resumed,
               why_covered(trial));
  }
  return true;
}

bool check_finished_are_destroyed(Trial& trial) {
  if (!trial.settled) return false;
  bool any = !trial.history.settled && audit_finished_are_destroyed(trial);
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::finished) continue;
    any = true;
    const ActivityRecord& activity = trial.subject_of(event);
    if (activity.state != ActivityState::destroyed) {
      trial.fail("{activity} has finished, but stays in its task.", &activity,
                 event.cause == FinishCause::no_history ? std::optional(BreakId::no_history_lingers)
                                                        : std::nullopt);
    }
  }
  return any;
}

bool audit_finished_are_destroyed(Trial& trial) {
  if (!trial.settled) return false;
  for (const Task& task : trial.after.front_to_back()) {
    for (const ActivityRecord& activity : trial.after.top_down(task)) {
      const bool lingers = trial.at_most(22) && is_no_history(trial.catalog, activity);
      if (activity.finishing && !lingers) {
        trial.fail("{activity} has finished, but stays in its task.", &activity);
      }
    }
  }
  return true;
}

bool check_order_is_stable(Trial& trial) {
  const bool moves_none =
      moves_no_app_task(trial.step.kind) && trial.history.plain && !trial.replayed;
  if (trial.launch == nullptr && !moves_none) return false;

  const Task* target = trial.launch != nullptr ? trial.launch->target_task : nullptr;
  if (target != nullptr && !keeps_activity_order(trial, *target)) {
    trial.fail("The activities of task {task} have changed places.", *target);
  }
  const UserId user = trial.user;
  std::int64_t rank_in_front = std::numeric_limits<std::int64_t>::max();
  for (const Task& task : trial.after.front_to_back()) {
    if (task.user != user || task.type != ActivityType::standard) continue;
    const Task* earlier = trial.before.version_of(task);
    if (earlier == nullptr || earlier->type != task.type || may_move(trial, *earlier) ||
        trial.after.top_of(task) == nullptr || trial.before.hierarchy.top_of(*earlier) == nullptr) {
      continue;
    }
    if (earlier->rank > rank_in_front) {
      trial.fail("Task {task} has fallen behind a task that the step did not concern.", task);
      break;
    }
    rank_in_front = earlier->rank;
  }
  return true;
}

bool check_identity_is_stable(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr) return false;
  const Request& request = launch->request;
  if (const Task* earlier = launch->target_task) {
    const Task& task = trial.after[earlier->id];
    const bool may_change =
        trial.at_most(19) || earlier->relinquishes_identity || !earlier->has_base_intent();
    if (earlier->has_base_intent() && task.root_affinity != earlier->root_affinity) {
      trial.fail("Task {task} has changed its root affinity.", task);
    } else if (!may_change && (task.base_component != earlier->base_component ||
                               !task.intent.filter_equals(earlier->intent))) {
      trial.fail("Task {task} has changed its base intent, which it did not relinquish.", task);
    }
    return true;
  }
  // Up to API 33 a finishing caller lends its own identity.
  const bool borrowed = request.source != nullptr && request.source->finishing && trial.at_most(33);
  if (launch->created == nullptr || borrowed || launch->reset) return false;
  const Task& task = *task_numbered(trial.after, launch->created_in);
  if (!has_same_identity(task, request, trial.level) ||
      task.root_affinity.name != request.affinity.name) {
    trial.fail("Task {task} was made for {activity}, but has another identity.", launch->created);
  }
  return true;
}

bool check_deterministic(Trial& trial) {
  trial.history.steps.push_back(trial.step);
  return false;
}

bool audit_deterministic(Trial& trial) {
  const Device& device = trial.device;
  const std::span<const Step> steps = trial.history.steps;
  const auto lot = static_cast<std::uint32_t>(device.now().count() + trial.history.live_count);
  if (!trial.concluding || (!trial.exhaustive && lot % kReplayOneIn != 0)) return false;

  if (!trial.scratch) trial.scratch.emplace(device);
  Device& second = *trial.scratch;
  second.reboot(trial.catalog, device.release(), device.settings());
  for (const Step& step : steps) second.apply(step);
  if (second != device || second.fingerprint() != device.fingerprint()) {
    trial.fail("The same steps leave a second device in another state.");
    return true;
  }
  // What the rest of this case left in the second device must not show through a copy.
  second.apply({.kind = StepKind::home});
  second = device;
  if (second != device) trial.fail("A copy of the device differs from it.");
  return true;
}

}  // namespace launchcheck::invariants
