// The app-switch gate, its queue, and starts from the background.
#include <algorithm>
#include <chrono>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

#include "properties/invariants/checks/checks.h"

namespace launchcheck::invariants {
namespace {

constexpr Millis kAppSwitchDelay = std::chrono::seconds(5);
constexpr std::string_view kStaysQueued =
    "Five seconds from now a held start would still be in the queue.";

/// The ordinary app without permissions that makes this step's start, or none.
AppId unprivileged_caller(const Trial& trial) {
  if (trial.step.kind != StepKind::start || trial.launch == nullptr) return {};
  const ActivityRecord* source = trial.launch->request.source;
  const AppId app = source != nullptr ? source->app : trial.step.start.from.app;
  if (!app || app.index() < kBuiltInApps) return {};
  const AppInfo& info = trial.catalog[app];
  return info.permissions.empty() && !info.shared_user_id && !info.lock_task_allowed ? app
                                                                                     : AppId{};
}

/// Whether the app may have counted as visible. So does a task whose top has never been shown.
bool was_in_front(const Trial& trial, AppId app) {
  const Hierarchy& before = trial.before.hierarchy;
  if (!trial.history.settled || !trial.before.resumed) return true;
  for (const Task& task : before.front_to_back()) {
    const ActivityRecord* top = before.top_of(task);
    const bool unseen =
        top != nullptr && top->state == ActivityState::initializing && trial.at_least(29);
    if (task.id != before[trial.before.resumed].task && !unseen) continue;
    for (const ActivityRecord& activity : before.top_down(task)) {
      if (activity.app == app) return true;
    }
  }
  return false;
}

/// The activity that has taken the front from another task in this step, or null.
const ActivityRecord* usurper(const Trial& trial) {
  const ActivityRecord* earlier = front_activity(trial.before.hierarchy, trial.before.user);
  const ActivityRecord* front = front_activity(trial.after, trial.before.user);
  const bool emptied = earlier == nullptr || !is_live(trial.after[earlier->id]);
  return !emptied && front != nullptr && front->task != earlier->task ? front : nullptr;
}

bool check_replay_after_home(Trial& trial) {
  for (const Event& event : trial.outcome.events) {
    if (event.kind != EventKind::launch_replayed) continue;
    const HeldStart* held = trial.history.find_held(event.launch);
    if (held == nullptr || !held->after_home || trial.at_least(29)) continue;
    if (const ActivityRecord* front = usurper(trial)) {
      trial.fail("{activity} was started just after Home, and has come forward unasked.", front,
                 BreakId::held_start_surfaces);
    }
    return true;
  }
  return false;
}

/// Walks the events through the queue as it was, and returns how many starts are left in it.
std::size_t check_queue_order(Trial& trial, std::span<const Event> events) {
  const std::span<const HeldStart> queue = trial.history.held;
  std::size_t left = queue.size();
  std::size_t next = 0;
  for (const Event& event : events) {
    if (event.kind == EventKind::launch_queued) ++left;
    if (event.kind != EventKind::launch_replayed && event.kind != EventKind::launch_dropped) {
      continue;
    }
    // The timer can fire at the end of the very step that queued a start.
    const LaunchId due = next < queue.size() ? queue[next].launch : trial.outcome.launch;
    if (left == 0 || event.launch != due) {
      trial.fail("A held start was replayed out of turn, or twice.");
      return left;
    }
    if (event.kind == EventKind::launch_dropped && !trial.start_of(due)->options.replay_throws) {
      trial.fail("A held start was dropped without running.");
    }
    ++next;
    --left;
  }
  return left;
}

const Device& five_seconds_later(Trial& trial) {
  if (trial.scratch) {
    *trial.scratch = trial.device;
  } else {
    trial.scratch.emplace(trial.device);
  }
  trial.scratch->apply({.kind = StepKind::wait, .duration = kAppSwitchDelay});
  return *trial.scratch;
}

/// Up to API 23 an exception escapes from the replay, and the rest of the queue stays.
bool replay_may_escape(const Trial& trial) {
  return trial.at_most(23) && std::ranges::any_of(trial.history.held, [](const HeldStart& held) {
           return held.start.options.replay_throws;
         });
}

bool passed_gate(const Trial& trial) {
  return trial.outcome.result == StartResult::task_to_front ||
         trial.outcome.result == StartResult::delivered_to_top ||
         (trial.outcome.result == StartResult::success && trial.happened(EventKind::created) &&
          !trial.may_be_intercepted());
}

}  // namespace

bool check_home_holds(Trial& trial) {
  if (trial.step.kind == StepKind::wait) return check_replay_after_home(trial);
  const History& history = trial.history;
  const bool in_time = trial.device.now() < history.switches_stopped_at + kAppSwitchDelay;
  if (history.home_guard == HomeGuard::none || !in_time) return false;
  const bool opened = history.home_guard == HomeGuard::after_another_start;
  const AppId app = unprivileged_caller(trial);
  // From API 29 an app that has just been let through has a grace period of its own.
  if (!app || was_in_front(trial, app) || (opened && trial.at_least(29))) return false;
  if (const ActivityRecord* front = usurper(trial)) {
    trial.fail("{activity} took the front within five seconds of Home.", front,
               opened ? std::optional(BreakId::second_start_opens_gate) : std::nullopt);
  }
  return true;
}

bool check_pending_drains(Trial& trial) {
  const std::size_t pending = trial.device.pending_count();
  if (trial.history.held.empty() && pending == 0 && !trial.happened(EventKind::launch_queued) &&
      !trial.replayed) {
    return false;
  }
  bool& stuck = trial.history.queue_is_stuck;
  stuck = pending > 0 &&
          (stuck || (replay_may_escape(trial) && trial.happened(EventKind::launch_dropped)));
  if (check_queue_order(trial, trial.outcome.events) != pending) {
    trial.fail("The pending queue does not hold the starts that were put in it.");
  } else if (pending == 0 || stuck) {
    return true;
  } else if (passed_gate(trial)) {
    trial.fail("A start passed the gate, and left held starts in the queue.");
  } else if (trial.at_least(31)) {
    trial.fail("A start was queued on a release that has no queue.");
  } else if (trial.happened(EventKind::launch_queued) &&
             trial.before.now == trial.history.switches_stopped_at + kAppSwitchDelay &&
             five_seconds_later(trial).pending_count() > 0) {
    stuck = true;
    trial.fail(kStaysQueued, nullptr, BreakId::held_at_the_deadline);
  }
  return true;
}

bool audit_pending_drains(Trial& trial) {
  if (trial.device.pending_count() == 0 || trial.history.queue_is_stuck ||
      replay_may_escape(trial)) {
    return false;
  }
  const Device& later = five_seconds_later(trial);
  if (check_queue_order(trial, later.outcome().events) > 0 || later.pending_count() > 0) {
    trial.fail(kStaysQueued);
  }
  return true;
}

bool check_background_stays_behind(Trial& trial) {
  const Launch* launch = trial.launch;
  if (launch == nullptr || trial.at_most(28) || trial.step.kind != StepKind::start ||
      trial.happened(EventKind::reparented)) {
    return false;
  }
  const AppId app = unprivileged_caller(trial);
  const bool surely_background = app && trial.history.long_idle && !was_in_front(trial, app);
  if (!surely_background && !launch->restricted && !launch->aborted) return false;
  // A task that CLEAR_TOP has emptied is put back in front of the others, though not shown.
  const Task* target = launch->target_task;
  if (target != nullptr &&
      trial.finished_by(FinishCause::clear_top, trial.after[target->activities.bottom])) {
    return false;
  }
  if (const ActivityRecord* front = usurper(trial)) {
    trial.fail("A start from the background brought {activity} forward.", front);
  } else if (launch->created != nullptr && launch->target_task == nullptr) {
    trial.fail("A start from the background made a task for {activity}.", launch->created);
  }
  return true;
}

}  // namespace launchcheck::invariants
