// Where a start puts its activity, and what the user sees afterwards.
#include <algorithm>
#include <optional>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

void check_task_of_new_activity(Trial& trial, const Launch& launch) {
  const Task* target = launch.target_task;
  const Task* existing = task_numbered(trial.before.hierarchy, launch.created_in);
  if (existing == target) return;
  if (target == nullptr) {
    trial.fail("{activity} should have had a new task, but joined task {task}.", launch.created);
    return;
  }
  const bool reset_found_nothing = launch.reused != nullptr &&
                                   launch.request.has(Flag::reset_task_if_needed) &&
                                   trial.emptied(*target);
  // A fresh task is as good as the emptied one.
  if (reset_found_nothing && existing == nullptr && trial.at_most(29)) return;
  trial.fail("{activity} landed in task {task}, not in the one chosen for it.", launch.created,
             reset_found_nothing ? std::optional(BreakId::reset_falls_through) : std::nullopt);
}

/// Whether a start without clearing or reordering calls for a new instance.
bool calls_for_instance(const Launch& launch, ApiLevel level) {
  const Request& request = launch.request;
  const Task* task = launch.reused;
  if (task == nullptr) return true;
  if (task->base_component == request.real_component) {
    // A finishing caller can leave a task whose base intent names an alias.
    const bool same_name =
        level >= ApiLevel{24} || task->intent.component == request.intent.component;
    return !same_name || !task->intent.asks_the_same_as(request.intent);
  }
  return !request.has(Flag::reset_task_if_needed);
}

bool home_was_finishing(const Hierarchy& before) {
  bool any = false;
  for (const Task& task : before.front_to_back()) {
    if (before[task.stack].kind != StackKind::home) continue;
    for (const ActivityRecord& activity : before.top_down(task)) {
      if (!activity.finishing) return false;
      any = true;
    }
  }
  return any;
}

/// Up to API 22, the stack that counts is the one that was in front before the transition.
bool front_stack_was_finishing(const Trial& trial) {
  const Hierarchy& before = trial.before.hierarchy;
  if (trial.at_most(22) && home_was_finishing(before)) return true;
  const ActivityRecord* front = front_activity(before, trial.before.user);
  return front != nullptr && before[front->task].stack != before[before.z_order.top].stack;
}

/// For a start that made no activity.
std::optional<BreakId> why_old_instance_is_not_shown(const Trial& trial, const Launch& launch) {
  const Request& request = launch.request;
  if (launch.addressed == nullptr) return BreakId::unmoved_task_reports_delivery;
  if (request.clears_task()) return BreakId::cleared_then_delivered_elsewhere;
  if (request.has(Flag::previous_is_top) && trial.at_least(29)) {
    return BreakId::delivered_beneath_caller;
  }
  const bool recycles =
      launch.reused != nullptr || (trial.at_least(30) && launch.target_task != nullptr);
  if (recycles && caller_is_buried(trial.before.hierarchy, request)) return BreakId::buried_caller;
  if (request.has(Flag::launch_adjacent)) return BreakId::adjacent_instance_stays_covered;
  return std::nullopt;
}

/// For a start that found the right activity.
std::optional<BreakId> why_focus_is_elsewhere(const Trial& trial, const Launch& launch) {
  const bool home_resumed = trial.resumed != nullptr && trial.resumed->type == ActivityType::home;
  if (!trial.history.settled && home_resumed && (launch.created == nullptr || trial.at_most(22))) {
    return BreakId::finish_overtakes_start;
  }
  if (launch.created != nullptr && trial.happened(EventKind::finished)) {
    return BreakId::focus_moves_after_resume;
  }
  if (launch.reused == nullptr) return std::nullopt;
  const Hierarchy& after = trial.after;
  if (after[launch.reused->id].stack != after[after.z_order.top].stack) return BreakId::stale_focus;
  if (!trial.history.settled && front_stack_was_finishing(trial)) {
    return BreakId::empty_front_raises_nothing;
  }
  return std::nullopt;
}

std::optional<BreakId> why_not_shown(const Trial& trial, const Launch& launch) {
  if (launch.aborted || launch.restricted) return BreakId::background_start_reports_success;
  if (trial.reset_fell_through()) return BreakId::reset_falls_through;
  if (trial.at_most(25) && trial.finished_false_root()) return BreakId::false_root;
  const ActivityRecord* source = launch.request.source;
  const bool from_behind =
      source != nullptr &&
      (source->id != trial.before.resumed || source->task != trial.before.hierarchy.z_order.top);
  if (trial.at_most(19) && launch.target_task != nullptr && from_behind) {
    return BreakId::callers_task_stays_behind;
  }
  if (launch.created == nullptr) {
    if (const auto excuse = why_old_instance_is_not_shown(trial, launch)) return excuse;
  }
  return why_focus_is_elsewhere(trial, launch);
}

/// Lock task is checked twice, and clearing a task in between can give it another app's identity.
bool may_lose_allow_listing(const Trial& trial) {
  return trial.outcome.result == StartResult::return_lock_task_mode_violation &&
         trial.happened(EventKind::task_reused) &&
         std::ranges::any_of(trial.catalog.apps, &AppInfo::lock_task_allowed);
}

bool is_refusal(const Outcome& outcome) {
  if (!outcome.result) return outcome.exception.has_value();
  return outcome.result != StartResult::success && outcome.result != StartResult::task_to_front &&
         outcome.result != StartResult::delivered_to_top &&
         outcome.result != StartResult::return_intent_to_caller;
}

}  // namespace

bool check_lands_in_right_task(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || launch->created == nullptr) return false;
  const ActivityRecord& activity = *launch->created;
  const Request& request = launch->request;
  if (activity.instance.component != request.target) {
    trial.fail("{activity} is not the activity that was asked for.", &activity);
  }
  check_task_of_new_activity(trial, *launch);
  if (!is_live(activity)) return true;
  if (static_cast<bool>(activity.result_to) != request.keeps_result_link) {
    trial.fail(request.keeps_result_link ? "{activity} does not know who awaits its result."
                                         : "{activity} owes a result that it should not.",
               &activity);
  }
  if (!launch->reset && trial.after.top_of(trial.after[activity.task]) != &activity) {
    trial.fail("{activity} was added beneath another activity.", &activity);
  }
  return true;
}

bool check_adds_only_when_due(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr) return false;
  const Request& request = launch->request;
  if (const Task* task = launch->target_task) {
    const bool identity_may_change = !task->has_base_intent() || task->relinquishes_identity;
    if (clears_top(*launch, trial.level) || request.clears_task() ||
        request.has(Flag::reorder_to_front) || (launch->reused != nullptr && identity_may_change) ||
        (launch->reset && trial.emptied(*task))) {
      return false;
    }
  }
  if (launch->addressed != nullptr) {
    if (!request.is_single_top() &&
        (request.mode != LaunchMode::single_task || trial.at_least(31))) {
      trial.fail("{activity} got an intent that called for a new instance.", launch->addressed);
    } else if (launch->created != nullptr) {
      trial.fail("{activity} was added although an old instance got the intent.", launch->created);
    }
  } else if (calls_for_instance(*launch, trial.level) != (launch->created != nullptr)) {
    trial.fail(launch->created != nullptr
                   ? "{activity} was added where its task should only have come forward."
                   : "The start neither added an instance nor delivered its intent.",
               launch->created);
  }
  return true;
}

bool check_start_shows_target(Trial& trial) {
  const Launch* launch = trial.launch;
  if (launch == nullptr || !(launch->went_ahead || launch->aborted) || !trial.settled) {
    return false;
  }
  const ActivityRecord* chosen = launch->created != nullptr ? launch->created : launch->addressed;
  // TASK_TO_FRONT promises only the task, and a reset may put other activities on top.
  if (chosen == nullptr ? trial.outcome.result == StartResult::task_to_front
                        : trial.happened(EventKind::reparented) || !is_live(*chosen) ||
                              (launch->reset && launch->created == nullptr &&
                               launch->request.has(Flag::clear_top))) {
    return false;
  }
  const ActivityRecord* resumed = trial.resumed;
  if (resumed == nullptr || resumed->instance.component != launch->request.target) {
    trial.fail("The start reported success, but {activity} is resumed instead of its target.",
               resumed, why_not_shown(trial, *launch));
  }
  return true;
}

bool check_refusal_changes_nothing(Trial& trial) {
  if (trial.step.kind != StepKind::start || !is_refusal(trial.outcome) || !trial.history.settled ||
      trial.outcome.exception == Exception::null_pointer || may_lose_allow_listing(trial) ||
      trial.replayed) {
    return false;
  }
  for (const Event& event : trial.outcome.events) {
    const bool changes = event.kind == EventKind::created || event.kind == EventKind::finished ||
                         event.kind == EventKind::intent_addressed ||
                         event.kind == EventKind::reparented;
    if (changes && event.launch == trial.outcome.launch) {
      const bool cleared_first =
          trial.outcome.result == StartResult::return_lock_task_mode_violation &&
          trial.happened(EventKind::task_reset);
      trial.fail("A start that was refused or held has affected {activity}.",
                 &trial.subject_of(event),
                 cleared_first ? std::optional(BreakId::reset_falls_through) : std::nullopt);
      return true;
    }
  }
  const ActivityRecord* resumed = trial.resumed;
  if (resumed != nullptr && resumed->id != trial.before.resumed) {
    trial.fail("A start that was refused or held has brought {activity} forward.", resumed);
  }
  return true;
}

}  // namespace launchcheck::invariants
