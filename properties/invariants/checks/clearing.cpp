// What CLEAR_TOP, CLEAR_TASK, REORDER_TO_FRONT and a reset do to a task.
#include <algorithm>
#include <optional>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// Whether a single-top instance in front, which is asked before the target task, took the intent.
bool delivered_elsewhere(const Trial& trial, const Launch& launch) {
  if (launch.addressed == nullptr || launch.created != nullptr) return false;
  if (trial.before.hierarchy[launch.addressed->id].task != launch.target_task->id) return true;
  // Clearing the top may have delivered it to the task first.
  return launch.request.clears_task() &&
         std::ranges::any_of(trial.after.front_to_back(), [&](const Task& task) {
           return highest_instance(trial.after, task, launch.request.real_component) != nullptr;
         });
}

/// From API 29 the flag hides the caller, so that a single-top instance beneath it counts as the
/// top.
bool skips_caller(const Trial& trial, const Request& request) {
  return request.has(Flag::previous_is_top) && trial.at_least(29);
}

bool survives_clear_top(const Trial& trial, const Request& request) {
  return request.mode != LaunchMode::standard || request.has(Flag::single_top) ||
         (request.reopens_document() && trial.at_least(26));
}

void check_beneath_match(Trial& trial, const Launch& launch, const ActivityRecord& match) {
  const Hierarchy& before = trial.before.hierarchy;
  const ActivityRecord* lost = nullptr;
  bool lost_second_instance = false;
  for (const ActivityRecord* old = live_below(before, match); old != nullptr;
       old = live_below(before, *old)) {
    if (!trial.finished_by(FinishCause::clear_top, *old)) continue;
    lost = &trial.after[old->id];
    lost_second_instance = old->real_component == match.real_component;
  }
  if (lost == nullptr) return;
  const bool twice = lost_second_instance && launch.reused != nullptr;
  trial.fail("Clearing the top also finished {activity}, which lay beneath.", lost,
             twice ? std::optional(BreakId::double_clear_top) : std::nullopt);
}

bool is_marked_for_reset(const Trial& trial, const ActivityRecord& activity) {
  return trial.catalog[activity.instance.component].finish_on_task_launch ||
         activity.intent.is_document();
}

bool may_be_reparented(const Trial& trial, const ActivityRecord& activity) {
  return trial.catalog[activity.instance.component].allow_task_reparenting && activity.affinity;
}

/// Whether `activity`, or one between it and its task's root, passes `test`. The others in a reply
/// chain share that one's fate.
bool any_down_from(const Trial& trial, const ActivityRecord& activity,
                   bool (*test)(const Trial&, const ActivityRecord&)) {
  for (const ActivityRecord& lower :
       walk_down<&ActivityRecord::in_task>(trial.before.hierarchy.activities, activity.id)) {
    // What a reset pushes goes beneath the root, which then is the root no longer.
    const bool may_be_visited = lower.in_task.below || trial.happened(EventKind::reparented);
    if (may_be_visited && test(trial, lower)) return true;
  }
  return false;
}

/// Whether a reset visits every activity but the lowest, and reads the task's affinity as it was.
bool has_plain_root(const Trial& trial, const Task& earlier) {
  for (const ActivityRecord& activity : trial.before.hierarchy.top_down(earlier)) {
    // Old releases stop at whichever activity they take for the root.
    const bool false_root = activity.front_of_task && activity.in_task.below && trial.at_most(29);
    if (activity.finishing || false_root ||
        trial.catalog[activity.instance.component].relinquish_task_identity) {
      return false;
    }
  }
  return earlier.has_base_intent() && !earlier.relinquishes_identity;
}

void check_what_reset_took(Trial& trial, bool forced) {
  const bool pulled = trial.happened(EventKind::reparented);
  for (const Event& event : trial.outcome.events) {
    const bool ended = event.kind == EventKind::finished && event.cause == FinishCause::task_reset;
    if (!ended && event.kind != EventKind::reparented) continue;
    const ActivityRecord& activity = trial.subject_of(event);
    const ActivityRecord* earlier = trial.before.version_of(activity);
    if (earlier == nullptr) continue;
    if (!ended && !any_down_from(trial, *earlier, may_be_reparented)) {
      trial.fail("A reset moved {activity}, which does not allow reparenting.", &activity);
    }
    // A singleTop activity that is pulled in finishes its like beneath it.
    const bool replaced = pulled && activity.launch_mode == LaunchMode::single_top;
    const bool due = forced ? earlier->in_task.below || pulled
                            : any_down_from(trial, *earlier, is_marked_for_reset);
    if (ended && !due && !replaced) {
      trial.fail("A reset finished {activity} without cause.", &activity);
    }
  }
}

void check_what_reset_left(Trial& trial, const Task& earlier, bool forced) {
  for (const ActivityRecord& old : trial.before.hierarchy.top_down(earlier)) {
    const ActivityRecord& activity = trial.after[old.id];
    if (!old.in_task.below || !is_live(activity) || activity.task != earlier.id) continue;
    if (is_marked_for_reset(trial, old) || (forced && !old.result_to)) {
      trial.fail("{activity} should not have outlived the reset of its task.", &activity);
    } else if (!old.result_to && may_be_reparented(trial, old) &&
               old.affinity != earlier.affinity) {
      trial.fail("A reset left {activity} in a task that it has no affinity for.", &activity);
    }
  }
}

void check_what_reset_pulled(Trial& trial, const Task& task) {
  for (const Task& other : walk_down<&Task::in_z_order>(trial.after.tasks, task.in_z_order.below)) {
    const Task* earlier = trial.before.version_of(other);
    if (earlier == nullptr || (other.stack != task.stack && trial.at_most(29))) continue;
    for (const ActivityRecord& old : trial.before.hierarchy.top_down(*earlier)) {
      const ActivityRecord& activity = trial.after[old.id];
      if (old.affinity == task.affinity && old.in_task.below && !old.result_to &&
          may_be_reparented(trial, old) && is_live(activity) && activity.task == other.id &&
          has_plain_root(trial, *earlier)) {
        trial.fail("A reset did not bring {activity} to the task of its affinity.", &activity);
      }
    }
  }
}

}  // namespace

bool check_clear_top_clears(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || launch->target_task == nullptr || !clears_top(*launch, trial.level)) {
    return false;
  }
  const Request& request = launch->request;
  const Hierarchy& before = trial.before.hierarchy;
  const Task& task = *launch->target_task;
  const ActivityRecord* match = highest_instance(before, task, request.real_component);
  const bool resets = launch->reused != nullptr && request.has(Flag::reset_task_if_needed);
  if (match == nullptr || resets || request.clears_task() || skips_caller(trial, request) ||
      delivered_elsewhere(trial, *launch)) {
    return false;
  }
  for (const ActivityRecord& old : before.top_down(task)) {
    if (&old == match) break;
    if (is_live(trial.after[old.id])) {
      trial.fail("{activity} should have been cleared off the top.", &trial.after[old.id]);
    }
  }
  const ActivityRecord& matched = trial.after[match->id];
  if (!survives_clear_top(trial, request)) {
    if (is_live(matched) || launch->created == nullptr) {
      trial.fail("{activity} should have made way for a new instance.", &matched);
    }
  } else if (launch->addressed != &matched) {
    trial.fail("{activity} should have stayed and got the intent.", &matched);
  } else if (launch->created != nullptr) {
    const bool only_as_document =
        !request.has(Flag::clear_top) && !request.is_single_task_or_instance();
    trial.fail(
        "{activity} was added although an old instance got the intent.", launch->created,
        only_as_document ? std::optional(BreakId::document_delivered_and_added) : std::nullopt);
  }
  check_beneath_match(trial, *launch, *match);
  return true;
}

bool check_clear_task_leaves_one(Trial& trial) {
  const Launch* launch = trial.launch;
  if (launch == nullptr || launch->reused == nullptr || !launch->request.clears_task() ||
      trial.happened(EventKind::reparented)) {
    return false;
  }
  const Task& task = trial.after[launch->reused->id];
  const ActivityRecord& top = *trial.before.hierarchy.top_of(*launch->reused);
  if (launch->aborted && trial.finished_by(FinishCause::clear_task, top)) {
    trial.fail("Task {task} was cleared for a start that was then aborted.", task,
               BreakId::cleared_then_aborted);
  }
  if (!launch->went_ahead) return launch->aborted;
  // Where it went instead is for `lands-in-right-task` to judge.
  if (launch->created != nullptr && launch->created_in != task.number) return false;

  if (launch->created == nullptr) {
    const bool elsewhere = delivered_elsewhere(trial, *launch);
    trial.fail("Task {task} was to be cleared for a new instance, and has none.", task,
               elsewhere ? std::optional(BreakId::cleared_then_delivered_elsewhere) : std::nullopt);
  } else if (const ActivityRecord* root = trial.after.root_of(task);
             root != nullptr && root != launch->created) {
    trial.fail("{activity} outlived the clearing of its task.", root);
  }
  return true;
}

bool check_reorder_raises(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || !launch->request.has(Flag::reorder_to_front)) return false;
  const Request& request = launch->request;
  const Task* task = launch->target_task;
  if (task == nullptr || (launch->reused != nullptr && trial.at_most(29)) || launch->reset ||
      clears_top(*launch, trial.level) || request.clears_task() || skips_caller(trial, request) ||
      delivered_elsewhere(trial, *launch)) {
    return false;
  }
  const ActivityRecord* match =
      highest_instance(trial.before.hierarchy, *task, request.real_component);
  if (match == nullptr) return false;
  const ActivityRecord& raised = trial.after[match->id];
  const bool on_top = !is_live(raised) || trial.after.top_of(trial.after[task->id]) == &raised;
  if (launch->addressed != &raised || launch->created != nullptr || !on_top) {
    trial.fail("{activity} should have moved to the top and got the intent.", &raised);
  }
  return true;
}

bool check_reset_obeys_attributes(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr) return false;
  const Request& request = launch->request;
  if (!request.has(Flag::reset_task_if_needed)) {
    if (launch->reset) trial.fail("A start reset a task without RESET_TASK_IF_NEEDED.");
    return false;
  }
  // Clearing first changes what the reset meets.
  if (clears_top(*launch, trial.level) || request.clears_task()) return false;
  const bool forced = trial.catalog[request.target].clear_task_on_launch;
  check_what_reset_took(trial, forced);
  if (const Task* task = launch->reused; task != nullptr && has_plain_root(trial, *task)) {
    check_what_reset_left(trial, *task, forced);
    // It pulls from the tasks behind it, which are all of them unless a buried caller left it back.
    const ActivityRecord* source = request.source;
    const bool from_front =
        trial.step.kind == StepKind::tap || source == nullptr || source->id == trial.before.resumed;
    const bool came_forward = from_front && !caller_is_buried(trial.before.hierarchy, request);
    if (came_forward && trial.after[task->id].stack) {
      check_what_reset_pulled(trial, trial.after[task->id]);
    }
  }
  return launch->reset;
}

}  // namespace launchcheck::invariants
