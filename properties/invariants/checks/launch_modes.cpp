// What singleInstance, singleTask and singleTop promise.
#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

/// The other live instances of an activity that its user has.
struct Twins {
  const ActivityRecord* frontmost = nullptr;
  std::size_t count = 0;
};

Twins twins_of(const Hierarchy& hierarchy, const ActivityRecord& activity) {
  Twins twins;
  for (const Task& task : hierarchy.front_to_back()) {
    for (const ActivityRecord& other : hierarchy.top_down(task)) {
      if (other.instance.component != activity.instance.component || &other == &activity ||
          other.user != activity.user || other.finishing) {
        continue;
      }
      if (twins.count++ == 0) twins.frontmost = &other;
    }
  }
  return twins;
}

/// Returns whether it was there already.
template <typename T>
bool remember(std::vector<T>& seen, T value) {
  if (std::ranges::find(seen, value) != seen.end()) return true;
  seen.push_back(value);
  return false;
}

/// Whether the start names its task, in which case no lookup takes place.
bool names_its_task(const Trial& trial, const Event& event) {
  if (trial.step.kind == StepKind::recents && trial.history.find_held(event.launch) == nullptr) {
    return true;
  }
  const Start* start = trial.start_of(event.launch);
  return start != nullptr && names_task(*start);
}

/// Whether a replay put another user's task in front, which the rest of the step may have undone.
bool replayed_for_other_user(const Trial& trial) {
  return trial.replayed && std::ranges::any_of(trial.outcome.events, [&](const Event& event) {
           return event.kind == EventKind::created && trial.subject_of(event).user != trial.user;
         });
}

std::optional<BreakId> why_two_single_instances(const Trial& trial, const ActivityRecord& younger,
                                                const ActivityRecord& older) {
  if (younger.result_to && trial.at_most(33)) return BreakId::single_instance_for_result;
  if (older.intent.component != older.instance.component && trial.at_most(29)) {
    return BreakId::single_instance_through_alias;
  }
  if (older.user != trial.user) return BreakId::single_instance_of_background_user;
  const Task* earlier = trial.before.version_of(trial.after[older.task]);
  if (replayed_for_other_user(trial) ||
      lies_behind_other_user(trial.after, trial.after[older.task]) ||
      (earlier != nullptr && lies_behind_other_user(trial.before.hierarchy, *earlier))) {
    return BreakId::single_instance_behind_other_user;
  }
  return std::nullopt;
}

/// A live singleInstance activity of the task, if the task holds another live one too.
const ActivityRecord* single_instance_in_company(const Hierarchy& hierarchy, const Task& task) {
  const ActivityRecord* single = nullptr;
  std::size_t live = 0;
  for (const ActivityRecord& activity : hierarchy.top_down(task)) {
    if (activity.finishing) continue;
    ++live;
    if (activity.launch_mode == LaunchMode::single_instance) single = &activity;
  }
  return live > 1 ? single : nullptr;
}

/// A replay can add several activities in one step, of which any may be the cause.
bool joined_with_result_link(const Trial& trial, const Task& task) {
  return std::ranges::any_of(trial.outcome.events, [&](const Event& event) {
    return event.kind == EventKind::created && event.task == task.number &&
           trial.subject_of(event).result_to;
  });
}

bool was_started_by_finishing_caller(const Trial& trial) {
  const ActivityRecord* caller = record_of(trial.before.hierarchy, trial.outcome.caller);
  return caller != nullptr && caller->finishing;
}

/// Whether the step added an activity to the task and has finished it again, as a replay can. Its
/// successor then stands where it did, for reasons that have left no trace.
bool had_fleeting_activity(const Trial& trial, const Task& task) {
  return std::ranges::any_of(trial.outcome.events, [&](const Event& event) {
    return event.kind == EventKind::created && event.task == task.number &&
           !is_live(trial.subject_of(event));
  });
}

std::optional<BreakId> why_two_single_tasks(const Trial& trial, const Launch& launch,
                                            const ActivityRecord& older) {
  const Request& request = launch.request;
  if (request.keeps_result_link) return BreakId::single_task_for_result;
  if (request.has(Flag::launch_adjacent) && older.intent.component != request.target) {
    return BreakId::single_task_through_alias;
  }
  const Task& home_of_older = trial.before.hierarchy[trial.before.hierarchy[older.id].task];
  if (launch.reused == &home_of_older) return std::nullopt;
  if (trial.before.hierarchy.top_of(home_of_older)->launch_mode == LaunchMode::single_instance) {
    return BreakId::single_task_under_single_instance;
  }
  const bool by_identity = has_same_identity(home_of_older, request, trial.level) &&
                           (trial.at_least(24) || !home_of_older.root_affinity);
  if (!by_identity && !has_same_affinity(home_of_older, request, trial.level)) {
    return BreakId::single_task_in_foreign_task;
  }
  if (launch.reused != nullptr) return BreakId::single_task_behind_rival;
  return std::nullopt;
}

std::optional<BreakId> why_doubled(const Trial& trial, const Launch& launch,
                                   const ActivityRecord& older) {
  if (older.real_component != launch.request.real_component) {
    return BreakId::single_top_through_alias;
  }
  if (launch.request.keeps_result_link && trial.at_most(30)) return BreakId::single_top_for_result;
  if (!older.attached) return BreakId::single_top_without_process;
  const bool in_front = trial.step.kind != StepKind::tap &&
                        trial.before.hierarchy.z_order.top == older.task &&
                        front_activity(trial.before.hierarchy, trial.before.user) == &older;
  if (!in_front) return BreakId::single_top_in_background_task;
  return std::nullopt;
}

}  // namespace

bool check_single_instance_unique(Trial& trial) {
  bool any = false;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::created ||
        trial.catalog[event.instance.component].launch_mode != LaunchMode::single_instance) {
      continue;
    }
    const ActivityRecord& activity = trial.subject_of(event);
    if (!is_live(activity)) continue;
    const Twins twins = twins_of(trial.after, activity);
    const bool again =
        twins.count > 0 && remember(trial.history.duplicated, activity.instance.component);
    // Clearing one of two instances to add another leaves two, and is no second break.
    const bool were_two =
        (again && (trial.replayed || twins_of(trial.before.hierarchy, activity).count > 1)) ||
        had_fleeting_activity(trial, trial.after[activity.task]);
    if (were_two || twins.count > 1 || names_its_task(trial, event) ||
        trial.happened(EventKind::reparented) || trial.after[activity.task].user != activity.user) {
      continue;
    }
    any = true;
    if (twins.count == 1 && twins.frontmost->instance < activity.instance &&
        !twins.frontmost->overlay) {
      trial.fail("{activity} is a second instance of a singleInstance activity.", &activity,
                 why_two_single_instances(trial, activity, *twins.frontmost));
    }
  }
  return any;
}

bool audit_single_instance_unique(Trial& trial) {
  const std::vector<ComponentId>& duplicated = trial.history.duplicated;
  for (const Task& task : trial.after.front_to_back()) {
    for (const ActivityRecord& activity : trial.after.top_down(task)) {
      if (activity.launch_mode == LaunchMode::single_instance && !activity.finishing &&
          std::ranges::find(duplicated, activity.instance.component) == duplicated.end() &&
          twins_of(trial.after, activity).count > 0) {
        trial.fail("{activity} is a second instance of a singleInstance activity.", &activity);
        return true;
      }
    }
  }
  return false;
}

bool check_single_instance_alone(Trial& trial) {
  bool any = false;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::created && event.kind != EventKind::reparented) continue;
    const ActivityRecord& activity = trial.subject_of(event);
    if (!is_live(activity)) continue;
    any = true;
    const Task& task = trial.after[activity.task];
    const ActivityRecord* single = single_instance_in_company(trial.after, task);
    if (single == nullptr) continue;
    // Once a launch task id has put an instance into another user's task, every start only adds.
    const bool placed_by_id = names_its_task(trial, event) || names_task(trial.step.start) ||
                              (trial.at_least(30) && task.user != activity.user);
    if (remember(trial.history.shared, task.number) || placed_by_id ||
        std::ranges::any_of(trial.after.top_down(task), &ActivityRecord::overlay) ||
        had_fleeting_activity(trial, task)) {
      continue;
    }
    std::optional<BreakId> excuse;
    if (trial.happened(EventKind::reparented)) {
      excuse = BreakId::reset_pulls_into_single_instance;
    } else if (joined_with_result_link(trial, task)) {
      excuse = BreakId::result_link_shares_task;
    } else if (trial.reset_fell_through()) {
      excuse = BreakId::reset_falls_through;
    } else if (activity.in_task.below && was_started_by_finishing_caller(trial)) {
      excuse = BreakId::finishing_caller_shares_task;
    }
    trial.fail("{activity} is singleInstance, but shares task {task}.", single, excuse);
  }
  return any;
}

bool audit_single_instance_alone(Trial& trial) {
  const std::vector<TaskNumber>& shared = trial.history.shared;
  for (const Task& task : trial.after.front_to_back()) {
    const ActivityRecord* single = single_instance_in_company(trial.after, task);
    if (single != nullptr && std::ranges::find(shared, task.number) == shared.end()) {
      trial.fail("{activity} is singleInstance, but shares task {task}.", single);
    }
  }
  return false;
}

bool check_single_task_unique(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || launch->request.mode != LaunchMode::single_task ||
      launch->request.intent.is_document() || trial.happened(EventKind::reparented)) {
    return false;
  }
  if (launch->created == nullptr || !is_live(*launch->created)) return true;
  const Twins twins = twins_of(trial.after, *launch->created);
  if (twins.count > 0 && twins_of(trial.before.hierarchy, *launch->created).count > 1) return false;
  if (twins.count > 0) {
    trial.fail("{activity} is a second instance of a singleTask activity.", launch->created,
               why_two_single_tasks(trial, *launch, *twins.frontmost));
  }
  return true;
}

bool check_single_top_not_doubled(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || !launch->request.is_single_top() || launch->reset) return false;
  // A start that is bound for a new task still meets the activity in front.
  const Hierarchy& before = trial.before.hierarchy;
  const Task* task = launch->target_task;
  if (task == nullptr && trial.step.kind == StepKind::tap) return false;
  const ActivityRecord* top = task != nullptr        ? before.top_of(*task)
                              : trial.before.resumed ? &before[trial.before.resumed]
                                                     : nullptr;
  const Request& request = launch->request;
  if (top == nullptr || top->instance.component != request.target || top->user != request.user ||
      request.has(Flag::previous_is_top) || !is_live(trial.after[top->id])) {
    return false;
  }
  if (launch->created != nullptr) {
    trial.fail("{activity} was stacked on its own instance, although it is single-top.",
               launch->created, why_doubled(trial, *launch, *top));
  }
  return true;
}

}  // namespace launchcheck::invariants
