// The walls between apps, between users, and around a pinned task.
#include <algorithm>
#include <optional>
#include <string_view>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

std::string_view short_permission(std::string_view name) {
  constexpr std::string_view kPrefix = "android.permission.";
  return name.starts_with(kPrefix) ? name.substr(kPrefix.size()) : name;
}

/// Apps that share a uid share their permissions.
bool holds_permission(const Catalog& catalog, AppId app, std::string_view permission) {
  const Symbol shared = catalog[app].shared_user_id;
  return std::ranges::any_of(catalog.apps, [&](const AppInfo& info) {
    if (&info != &catalog[app] && (!shared || info.shared_user_id != shared)) return false;
    return std::ranges::any_of(info.permissions, [&](Symbol held) {
      return short_permission(catalog.names[held]) == short_permission(permission);
    });
  });
}

void check_pulled_into_other_app(Trial& trial) {
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::reparented) continue;
    const ActivityRecord& activity = trial.subject_of(event);
    const Task& task = *task_numbered(trial.after, event.task);
    const AppId owner = trial.launch->request.owner;
    const bool pulled =
        task.number ==
        (trial.launch->reused != nullptr ? trial.launch->reused->number : trial.launch->created_in);
    if (pulled && uid_owner(trial.catalog, activity.app) != owner &&
        activity.affinity == task.affinity && task.affinity == trial.launch->request.affinity) {
      trial.fail("{activity} was pulled into another app's task.", &activity,
                 BreakId::reparenting_hijack);
      return;
    }
  }
}

void check_user_of_launch(Trial& trial, const Launch& launch) {
  const UserId user = launch.request.user;
  for (const ActivityRecord* activity : {launch.created, launch.addressed}) {
    if (activity != nullptr && activity->user != user) {
      trial.fail("A start for one user went to {activity}, which is another's.", activity);
    }
  }
  if (launch.reused != nullptr && launch.reused->user != user) {
    trial.fail("A start for one user reused task {task}, which is another's.", *launch.reused);
  } else if (launch.created != nullptr && trial.after[launch.created->task].user != user) {
    trial.fail(
        "{activity} landed in another user's task.", launch.created,
        trial.reset_fell_through() ? std::optional(BreakId::reset_falls_through) : std::nullopt);
  }
}

/// A start that names its user is no plain launch, but its lookup must keep to that user.
void check_user_asked_for(Trial& trial, UserId user) {
  if (!trial.history.plain_tasks || trial.replayed || names_task(trial.step.start)) return;
  for (const Event& event : trial.outcome.events) {
    const bool chosen = event.kind == EventKind::created || event.kind == EventKind::task_reused;
    if (chosen && event.launch == trial.outcome.launch && event.instance &&
        trial.subject_of(event).user != user) {
      trial.fail("A start for one user went to {activity}, which is another's.",
                 &trial.subject_of(event));
      return;
    }
  }
}

/// Whether a device owner lets other tasks join the pinned one.
bool allows_other_tasks(const Trial& trial) {
  return trial.at_least(23) &&
         (std::ranges::any_of(trial.catalog.apps, &AppInfo::lock_task_allowed) ||
          std::ranges::any_of(trial.catalog.activities, [](const ActivityInfo& activity) {
            return activity.lock_task_mode == LockTaskMode::always;
          }));
}

bool was_in_front_while_pinned(const Trial& trial) {
  const ActivityRecord* front = front_activity(trial.before.hierarchy, trial.before.user);
  return front != nullptr && front->task == trial.before.locked_task;
}

/// A single-top instance in front takes an intent before lock task is checked.
std::optional<BreakId> why_outside_pin(const Trial& trial, const Event& event) {
  const Start* start = trial.start_of(event.launch);
  if (event.kind != EventKind::intent_addressed || start == nullptr) return std::nullopt;
  const Hierarchy& before = trial.before.hierarchy;
  const ActivityRecord& root = *before.root_of(before[trial.before.locked_task]);
  if (trial.finished_by(FinishCause::clear_task, root) ||
      trial.finished_by(FinishCause::clear_top, root)) {
    return BreakId::cleared_then_delivered_elsewhere;
  }
  if (start->intent.flags.has(Flag::previous_is_top)) return BreakId::delivered_beneath_caller;
  return std::nullopt;
}

std::optional<BreakId> why_unpinned(const Trial& trial, const Task& pinned) {
  const Hierarchy& before = trial.before.hierarchy;
  const ActivityRecord* subject = trial.before.subject;
  if (trial.step.kind == StepKind::move_task_to_back && subject != nullptr &&
      subject->task != pinned.id) {
    // From API 30 only tasks of home's type share a stack, and only those move together.
    const bool together =
        trial.at_most(29) || before[subject->task].stack == before[pinned.id].stack;
    return together ? std::optional(BreakId::moving_other_task_leaves_pin) : std::nullopt;
  }
  if (trial.at_most(25) && trial.finished_false_root()) return BreakId::false_root;
  const ActivityRecord& root = *before.root_of(before[pinned.id]);
  std::optional<BreakId> excuse;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::finished || event.record != root.id) continue;
    if (event.cause == FinishCause::process_died) excuse = BreakId::death_unpins;
    if (event.cause == FinishCause::trimmed) excuse = BreakId::overview_trims_task;
    if (event.cause == FinishCause::requested && trial.step.kind == StepKind::finish_affinity) {
      excuse = BreakId::finish_affinity_unpins;
    }
    if (event.cause == FinishCause::requested &&
        trial.step.kind == StepKind::finish_and_remove_task &&
        before.top_of(before[pinned.id]) != &root) {
      excuse = BreakId::covered_root_unpins;
    }
    if (event.cause == FinishCause::clear_top || event.cause == FinishCause::clear_task ||
        event.cause == FinishCause::task_reset) {
      excuse = BreakId::clearing_unpins;
    }
  }
  return excuse;
}

}  // namespace

bool check_task_isolation(Trial& trial) {
  const Launch* launch = trial.completed_launch();
  if (launch == nullptr || !launch->request.has(Flag::new_task)) return false;
  if (launch->reset) check_pulled_into_other_app(trial);
  const Request& request = launch->request;
  // These two look for an instance, wherever its caller put it.
  if (launch->reused == nullptr || request.mode == LaunchMode::single_instance ||
      request.has(Flag::launch_adjacent)) {
    return launch->reset;
  }
  const Task& task = *launch->reused;
  const ActivityRecord& root = *trial.before.hierarchy.root_of(task);
  const auto is_of_owner = [&](ComponentId component) {
    return component && uid_owner(trial.catalog, trial.catalog[component].app) == request.owner;
  };
  if (is_of_owner(root.instance.component)) return true;
  std::optional<BreakId> excuse;
  const bool own_affinity = request.affinity.uid && task.root_affinity == request.affinity &&
                            root.uid != request.affinity.uid;
  if (own_affinity || is_of_owner(task.base_component) || is_of_owner(task.pushed_component) ||
      is_of_owner(task.founder.component)) {
    excuse = BreakId::foreign_root_remains;
  } else if (task.root_affinity.name == request.affinity.name) {
    excuse = BreakId::affinity_hijack;
  }
  trial.fail("The start went to task {task}, whose root {activity} is another app's.", &root,
             excuse);
  return true;
}

bool check_user_isolation(Trial& trial) {
  const UserId current = trial.user;
  if (!trial.history.has_users && !trial.history.disturbed) return false;
  bool reparented = false;
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::reparented) continue;
    reparented = true;
    const ActivityRecord& activity = trial.subject_of(event);
    const ActivityRecord* earlier = trial.before.version_of(activity);
    const UserId now = task_numbered(trial.after, event.task)->user;
    if (earlier != nullptr && trial.before.hierarchy[earlier->task].user == activity.user &&
        now != activity.user) {
      trial.fail("A reset moved {activity} into another user's task.", &activity,
                 BreakId::reset_crosses_users);
    }
  }
  if (trial.launch != nullptr && !reparented) check_user_of_launch(trial, *trial.launch);
  if (const auto asked = trial.step.start.options.user) check_user_asked_for(trial, *asked);
  const ActivityRecord* resumed = trial.resumed;
  if (resumed != nullptr && !is_showable(*resumed, current)) {
    trial.fail("{activity} is resumed, but belongs to a user in the background.", resumed);
  }
  return current != UserId::owner || trial.before.user != UserId::owner;
}

bool check_private_stays_private(Trial& trial) {
  const Launch* launch = trial.launch;
  if (launch == nullptr) return false;
  const Catalog& catalog = trial.catalog;
  const ActivityInfo& activity = catalog[launch->request.intent.component];
  if (activity.exported && activity.enabled && !activity.permission) return false;
  const ActivityRecord* source = launch->request.source;
  const AppId caller = source != nullptr ? source->app : trial.step.start.from.app;
  if (!caller || caller == kSystemApp) return false;

  const bool admitted = uid_owner(catalog, caller) == launch->request.owner ||
                        holds_permission(catalog, caller, "START_ANY_ACTIVITY") ||
                        (activity.exported &&
                         (!activity.permission ||
                          holds_permission(catalog, caller, catalog.names[activity.permission])));
  const bool got_through = launch->went_ahead || trial.happened(EventKind::launch_queued);
  if (got_through && !(admitted && activity.enabled)) {
    trial.fail("An app started an activity that is closed to it.", launch->created);
  }
  return true;
}

bool check_lock_task_contains(Trial& trial) {
  if (!trial.before.locked_task || allows_other_tasks(trial) || !trial.history.plain ||
      !was_in_front_while_pinned(trial)) {
    return false;
  }
  const Task& pinned = trial.after[trial.before.locked_task];
  if (trial.device.locked_task() != &pinned) return false;
  for (const Event& event : trial.outcome.events) {
    if ((event.kind == EventKind::created || event.kind == EventKind::intent_addressed) &&
        event.task != pinned.number) {
      trial.fail("{activity} was started outside the pinned task.", &trial.subject_of(event),
                 why_outside_pin(trial, event));
      break;
    }
  }
  return true;
}

bool check_pinned_stays_front(Trial& trial) {
  const StepKind kind = trial.step.kind;
  if (!trial.before.locked_task || allows_other_tasks(trial) || !trial.history.plain ||
      trial.step.start.options != StartOptions{} || kind == StepKind::unlock_task ||
      kind == StepKind::swipe || kind == StepKind::switch_user ||
      !was_in_front_while_pinned(trial)) {
    return false;
  }
  const Task& pinned = trial.after[trial.before.locked_task];
  if (trial.finished_by(FinishCause::task_too_heavy,
                        *trial.before.hierarchy.top_of(trial.before.hierarchy[pinned.id]))) {
    return false;
  }
  const ActivityRecord* front = front_activity(trial.after, trial.user);
  if (trial.device.locked_task() != &pinned || front == nullptr || front->task != pinned.id) {
    trial.fail("Task {task} was pinned, and has lost the front or its pin.", pinned,
               why_unpinned(trial, pinned));
  }
  return true;
}

}  // namespace launchcheck::invariants
