// Questions about what is where, which change nothing.
#pragma once

#include <vector>

#include "engine/state/system.h"

namespace launchcheck {

inline bool ok_to_show(const System& sys, const ActivityRecord& activity) {
  return activity.user == sys.current_user || activity.show_for_all_users;
}

/// The task's neighbours within its stack, or null.
inline const Task* task_above(const System& sys, const Task& task) {
  return sys[task.stack].top == task.id ? nullptr : &sys[task.in_z_order.above];
}
inline const Task* task_below(const System& sys, const Task& task) {
  return sys[task.stack].bottom == task.id ? nullptr : &sys[task.in_z_order.below];
}
inline const Task* top_task(const System& sys, const Stack& stack) {
  return stack.top ? &sys[stack.top] : nullptr;
}

/// The highest activity of `stack` that is not finishing and that `accepts`, or null.
template <typename Accepts>
const ActivityRecord* top_activity(const System& sys, const Stack& stack, Accepts accepts) {
  for (const Task* task = top_task(sys, stack); task != nullptr; task = task_below(sys, *task)) {
    for (const ActivityRecord& activity : sys.hierarchy.top_down(*task)) {
      if (!activity.finishing && accepts(activity)) return &activity;
    }
  }
  return nullptr;
}

/// The highest activity that is not finishing and may be shown, or null.
inline const ActivityRecord* top_running(const System& sys, const Stack& stack) {
  return top_activity(sys, stack,
                      [&](const ActivityRecord& activity) { return ok_to_show(sys, activity); });
}
const ActivityRecord* top_running(const System& sys, const Task& task);

/// Android's `topRunningNonDelayedActivity`.
const ActivityRecord* front_activity(const System& sys, const Stack& stack, ActivityId not_top);

bool is_in_front_of(const System& sys, const ActivityRecord& activity, const ActivityRecord& other);

/// The highest live instance in `task` of the component of `like`, or null.
const ActivityRecord* find_in_history(const System& sys, const Task& task,
                                      const ActivityRecord& like);

bool holds_uid(const System& sys, const Task& task, Uid uid);

/// The current user's home activity, or null.
const ActivityRecord* home_activity(const System& sys);

/// The record that a step means by `instance`, or null.
const ActivityRecord* find_instance(const System& sys, Instance instance);
/// The task that holds `instance`, else the entry of Overview that was created for it, else null.
const Task* find_task_of(const System& sys, Instance instance);

/// See `Device::task_order`.
std::vector<TaskId> task_order(const System& sys);

}  // namespace launchcheck
