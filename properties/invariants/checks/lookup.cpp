// Which existing task or instance a start finds.
#include <cstddef>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

void compare_lookups(Trial& trial, const Intent& intent) {
  const Device& device = trial.device;
  const LookupQuery query = device.query_for(intent);
  const TaskMatch task = device.find_task(query, Lookup::scan);
  if (const TaskMatch indexed = device.find_task(query, Lookup::index); indexed != task) {
    const ActivityId top = task.top ? task.top : indexed.top;
    trial.fail("The index and the scan disagree on task {task}.", &trial.after[top]);
  }
  const ActivityId activity = device.find_activity(query, Lookup::scan);
  if (const ActivityId indexed = device.find_activity(query, Lookup::index); indexed != activity) {
    trial.fail("The index and the scan disagree on {activity}.",
               &trial.after[activity ? activity : indexed]);
  }
}

bool changes_lookups(const Event& event) {
  return event.kind == EventKind::created || event.kind == EventKind::finished ||
         event.kind == EventKind::reparented;
}

bool looks_for_reuse(const Request& request) {
  const bool wants_own_task = request.has(Flag::new_task) && !request.has(Flag::multiple_task);
  return !request.keeps_result_link && (wants_own_task || request.is_single_task_or_instance());
}

bool may_be_joined(const Trial& trial, const Task& task, const Request& request) {
  if (task.user != request.user || (task.type != ActivityType::standard && trial.at_least(24))) {
    return false;
  }
  const ActivityRecord* top = trial.before.hierarchy.top_of(task);
  return top != nullptr && top->launch_mode != LaunchMode::single_instance;
}

/// From API 24 the task made for this very activity wins over a nearer one of its affinity.
const Task* task_to_join(const Trial& trial, const Request& request) {
  const Task* of_affinity = nullptr;
  for (const Task& task : trial.before.hierarchy.front_to_back()) {
    const bool by_affinity = has_same_affinity(task, request, trial.level);
    bool by_identity = has_same_identity(task, request, trial.level);
    if (trial.at_most(23) && task.root_affinity) {
      by_identity &=
          trial.at_least(21) && (task.intent.is_document() || request.intent.is_document());
    }
    if (!(by_identity || by_affinity) || !may_be_joined(trial, task, request)) continue;
    if (by_identity || trial.at_most(23)) return &task;
    if (of_affinity == nullptr) of_affinity = &task;
  }
  return of_affinity;
}

const Task* task_of_instance(const Trial& trial, const Request& request, bool by_filter) {
  const Hierarchy& hierarchy = trial.before.hierarchy;
  for (const Task& task : hierarchy.front_to_back()) {
    if (task.user != request.user ||
        (trial.at_most(22) && lies_behind_other_user(hierarchy, task))) {
      continue;
    }
    for (const ActivityRecord& activity : hierarchy.top_down(task)) {
      // Up to API 29 it is the intent that must name the target, which one for an alias does not.
      const ComponentId known_as =
          trial.at_most(29) ? activity.intent.component : activity.instance.component;
      const bool same =
          by_filter ? activity.intent.filter_equals(request.intent) : known_as == request.target;
      if (same && !activity.finishing) return &task;
    }
  }
  return nullptr;
}

const Task* task_to_reuse(const Trial& trial, const Request& request) {
  if (!looks_for_reuse(request)) return nullptr;
  const Task* task = nullptr;
  if (request.mode == LaunchMode::single_instance) {
    task = task_of_instance(trial, request, false);
  } else if (request.has(Flag::launch_adjacent)) {
    task = task_of_instance(trial, request, request.mode != LaunchMode::single_task);
  } else {
    task = task_to_join(trial, request);
  }
  if (task != nullptr && request.mode == LaunchMode::single_instance_per_task &&
      trial.before.hierarchy.root_of(*task)->real_component != request.target) {
    return nullptr;
  }
  return task;
}

}  // namespace

bool check_index_matches_scan(Trial& trial) {
  if (trial.device.settings().lookup != Lookup::index) return false;
  const Event* last_change = nullptr;
  for (const Event& event : trial.outcome.events) {
    if (changes_lookups(event)) last_change = &event;
  }
  if (last_change == nullptr) return false;
  compare_lookups(trial, trial.subject_of(*last_change).intent);
  return true;
}

bool audit_index_matches_scan(Trial& trial) {
  if (trial.device.settings().lookup != Lookup::index) return false;
  for (std::size_t i = 0; i < trial.catalog.activities.size(); ++i) {
    compare_lookups(trial, {.component = ComponentId(i)});
  }
  for (const Task& task : trial.after.front_to_back()) {
    if (task.intent.is_document()) compare_lookups(trial, task.intent);
  }
  return true;
}

bool check_no_finishing_reuse(Trial& trial) {
  bool any = false;
  for (const Event& event : trial.outcome.events) {
    const bool chosen = event.kind == EventKind::task_reused ||
                        event.kind == EventKind::intent_addressed ||
                        event.kind == EventKind::new_intent;
    if (!chosen || !event.instance) continue;
    any = true;
    const ActivityRecord& activity = trial.subject_of(event);
    if (is_live(activity)) continue;
    const ActivityRecord* earlier = trial.before.version_of(activity);
    bool finished = earlier != nullptr && earlier->finishing;
    for (const Event* past = trial.outcome.events.data(); past != &event; ++past) {
      // What a launch does to an activity that it finished itself is `intent-not-lost`'s concern.
      finished |= past->kind == EventKind::finished && past->instance == event.instance &&
                  past->launch != event.launch;
    }
    if (finished) trial.fail("A start reused {activity}, which was finishing.", &activity);
  }
  return any;
}

bool check_right_task_reused(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr) return false;
  const Task* expected = task_to_reuse(trial, launch->request);
  if (expected == launch->reused) return true;
  // The Home press that begins a tap brings the home tasks forward.
  if (trial.step.kind == StepKind::tap && launch->reused != nullptr &&
      launch->reused->type == ActivityType::home &&
      launch->request.mode == LaunchMode::single_instance) {
    return false;
  }
  if (expected != nullptr) {
    trial.fail("The start should have reused task {task}.", *expected);
  } else {
    trial.fail("The start reused task {task}, which was not meant for it.", *launch->reused);
  }
  return true;
}

}  // namespace launchcheck::invariants
