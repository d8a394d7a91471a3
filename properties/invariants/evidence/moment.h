// Questions about a device's state that several invariants ask.
#pragma once

#include "engine/device.h"

namespace launchcheck::invariants {

/// A device as it was before a step. Slots last through a step, so an id means the same record
/// here and in the device afterwards.
struct Moment {
  void capture(const Device& device, const Step& step);

  /// The record or task as it was, or null if the step made it.
  [[nodiscard]] const ActivityRecord* version_of(const ActivityRecord& activity) const;
  [[nodiscard]] const Task* version_of(const Task& task) const;

  Hierarchy hierarchy;
  const ActivityRecord* subject = nullptr;  ///< The one that a step other than a start names.
  /// The task that `recents` or `swipe` names, perhaps by an instance that is gone.
  TaskId picked;
  ActivityId resumed;
  TaskId locked_task;
  UserId user = UserId::owner;
  Millis now{0};
};

inline bool is_live(const ActivityRecord& activity) {
  return !activity.finishing && activity.state != ActivityState::destroyed;
}

inline bool is_showable(const ActivityRecord& activity, UserId current_user) {
  return activity.user == current_user || activity.show_for_all_users;
}

inline bool is_no_history(const Catalog& catalog, const ActivityRecord& activity) {
  return activity.intent.flags.has(Flag::no_history) ||
         catalog[activity.instance.component].no_history;
}

/// Also finds a record that the latest step destroyed. Null if there is none.
const ActivityRecord* record_of(const Hierarchy& hierarchy, Instance instance);
const Task* task_numbered(const Hierarchy& hierarchy, TaskNumber number);

/// The highest live, showable activity of the frontmost task that has one.
const ActivityRecord* front_activity(const Hierarchy& hierarchy, UserId current_user);
/// The nearest live activity beneath `activity` in its task.
const ActivityRecord* live_below(const Hierarchy& hierarchy, const ActivityRecord& activity);
/// The highest live activity in `task` that launch modes take for `real_component`.
const ActivityRecord* highest_instance(const Hierarchy& hierarchy, const Task& task,
                                       ComponentId real_component);

/// Whether another user's task is above this one in its stack.
bool lies_behind_other_user(const Hierarchy& hierarchy, const Task& task);

/// Whether the device has one fullscreen display with nothing but the ordinary tasks of home and of
/// apps, each of one user, and no activity whose resume is delayed or that shows from a user in
/// the background.
bool has_only_plain_tasks(const Hierarchy& hierarchy, UserId current_user);

/// The first app with this one's sharedUserId, else itself.
AppId uid_owner(const Catalog& catalog, AppId app);

}  // namespace launchcheck::invariants
