// Everything that a device holds. The engine is functions over this; `Device` is its public face.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/base/buckets.h"
#include "engine/device.h"
#include "engine/lookup/index.h"
#include "engine/reasons.h"
#include "engine/release/rules.h"
#include "engine/state/hierarchy.h"
#include "engine/state/start_request.h"

namespace launchcheck {

/// Earlier than anything that the clock shows, yet safe to subtract from.
inline constexpr Millis kLongAgo = -std::chrono::hours{24};

struct Focus {
  StackId stack;
  /// The stack that had the focus when the current transition began.
  StackId last_stack;
  Token activity;  ///< Kept under `Rule::focused_activity`.
};

/// A result or a new intent that waits for its receiver to resume.
struct Delivery {
  EventKind kind = EventKind::new_intent;
  ResultLink link;
  int code = kResultCanceled;
};

struct Lifecycle {
  ActivityId resumed;
  ActivityId pausing;
  bool awaits_process = false;  ///< The top activity resumes once its process has started.
  bool awaits_idle = false;     ///< An activity has resumed, and has yet to report being idle.
  bool settled = true;
  std::vector<Token> stopping;    ///< Paused, and to be stopped when the device is idle.
  std::vector<Token> destroying;  ///< Leave their tasks when their app acknowledges.
  std::vector<Token> lingering;   ///< Join `destroying` when another resume has gone idle.
  std::vector<Delivery> deliveries;
};

struct AppSwitchGate {
  Millis stopped_at = kLongAgo;
  bool stopped = false;
  bool did_switch = false;
  std::optional<Millis> replay_at;
  std::vector<StartRequest> pending;
};

struct RecentTasks {
  Chain<Task, &Task::in_overview> listed;  ///< The most recent on top.
  Chain<Task, &Task::in_overview> hidden;  ///< The most recently displaced on top.
  Buckets<Symbol, Task, &Task::in_overview_by_affinity> by_affinity;
  Buckets<ComponentId, Task, &Task::in_overview_by_component> by_component;
  std::uint32_t listed_count = 0;
  std::uint32_t excluded_count = 0;  ///< Listed tasks with EXCLUDE_FROM_RECENTS.
  std::int64_t latest_recency = 0;
  bool needs_trim = false;
};

struct Process {
  bool running = false;
  bool doomed = false;
  Millis last_launch = kLongAgo;
  Millis last_finish = kLongAgo;
};

struct User {
  UserId id = UserId::owner;
  StackId stack_in_front;  ///< When the user was last switched away from.
};

struct Monitor {
  AppId app;
  ComponentId component;
  Symbol action;
  bool blocks = false;
  int result_code = kResultCanceled;
  std::uint32_t hits = 0;
};

/// What the package manager works out about an app when the device boots.
struct InstalledApp {
  AppId uid_owner;  ///< The first app with its sharedUserId, else itself.
  bool may_stop_app_switches = false;
  bool may_start_from_background = false;
  bool may_start_any_activity = false;
  bool may_cross_users = false;
  bool may_name_tasks = false;
};

struct System {
  System(const Catalog& installed, Release on) : catalog(&installed), release(on) {}

  /// Back to before booting, with the memory kept.
  void clear();

  ActivityRecord& operator[](ActivityId id) { return hierarchy.activities[id]; }
  Task& operator[](TaskId id) { return hierarchy.tasks[id]; }
  Stack& operator[](StackId id) { return hierarchy.stacks[id]; }
  const ActivityRecord& operator[](ActivityId id) const { return hierarchy[id]; }
  const Task& operator[](TaskId id) const { return hierarchy[id]; }
  const Stack& operator[](StackId id) const { return hierarchy[id]; }

  [[nodiscard]] bool has(Rule rule) const { return release.has(rule); }
  [[nodiscard]] bool keeps_index() const { return settings.lookup == Lookup::index; }
  [[nodiscard]] const ActivityInfo& info(const ActivityRecord& activity) const {
    return (*catalog)[activity.intent.component];
  }

  // Whoever may change the system may change the records that its const queries give.
  ActivityRecord* edit(const ActivityRecord* activity) {
    return activity != nullptr ? &(*this)[activity->id] : nullptr;
  }
  ActivityRecord* find(Token token) { return edit(hierarchy.find(token)); }
  ActivityRecord* top_of(const Task& task) { return edit(hierarchy.top_of(task)); }
  ActivityRecord* root_of(const Task& task) { return edit(hierarchy.root_of(task)); }
  auto top_down(const Task& task) {
    return walk_down<&ActivityRecord::in_task>(hierarchy.activities, task.activities.top);
  }
  auto root_up(const Task& task) {
    return walk_up<&ActivityRecord::in_task>(hierarchy.activities, task.activities.bottom);
  }
  auto front_to_back() {
    return walk_down<&Task::in_z_order>(hierarchy.tasks, hierarchy.z_order.top);
  }

  void because(Reason reason, Instance instance = {}, TaskNumber task = TaskNumber::none) {
    outcome.reasons.insert(reason);
    if (settings.explain) {
      [[unlikely]] outcome.decisions.push_back({reason, instance, task});
    }
  }
  void because(Reason reason, const Task& task) { because(reason, {}, task.number); }
  void because(Reason reason, const ActivityRecord& activity) {
    because(reason, activity.instance, (*this)[activity.task].number);
  }

  /// Records an event of the start that is under way; the caller may fill in more.
  Event& emit(EventKind kind) {
    return outcome.events.emplace_back(Event{.kind = kind, .launch = current_launch});
  }
  Event& emit(EventKind kind, const ActivityRecord& activity) {
    Event& event = emit(kind);
    event.instance = activity.instance;
    event.record = activity.id;
    event.task = (*this)[activity.task].number;
    return event;
  }

  const Catalog* catalog;
  Release release;
  Settings settings;
  std::vector<InstalledApp> apps;
  bool any_reparenting = false;  ///< Whether any installed activity has allowTaskReparenting.

  Hierarchy hierarchy;
  LookupIndex index;
  std::vector<StackId> shared_stacks;
  StackId home_stack;
  Focus focus;
  Lifecycle lifecycle;
  AppSwitchGate gate;
  RecentTasks recents;
  TaskId locked_task;

  UserId current_user = UserId::owner;
  std::vector<User> users;
  std::vector<Process> processes;  ///< One for each app of each user, in the order of `users`.
  std::vector<Principal> doomed;   ///< Processes that die once none of their activities shows.
  std::vector<Monitor> monitors;

  Millis now{0};
  std::vector<std::uint32_t> instance_counts;  ///< By component.
  std::uint32_t task_count = 0;
  std::uint32_t launch_count = 0;
  LaunchId current_launch = LaunchId::none;
  std::vector<TaskId> retired_tasks;

  // Working memory, kept so that steps do not allocate.
  std::vector<ActivityId> reply_chain;
  std::vector<ActivityId> reset_pushes;
  std::vector<TaskId> reset_visits;
  std::vector<ActivityId> chosen_activities;
  std::vector<TaskId> overview_rivals;

  Outcome outcome;
};

}  // namespace launchcheck
