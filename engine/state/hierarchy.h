#pragma once

#include "engine/base/chain.h"
#include "engine/base/pool.h"
#include "engine/state/records.h"

namespace launchcheck {

/// The tasks of all users and displays in one z-order, and the activities in each.
/// Walks include finishing activities, empty tasks and home tasks.
struct Hierarchy {
  const ActivityRecord& operator[](ActivityId id) const { return activities[id]; }
  const Task& operator[](TaskId id) const { return tasks[id]; }
  const Stack& operator[](StackId id) const { return stacks[id]; }

  [[nodiscard]] auto front_to_back() const {
    return walk_down<&Task::in_z_order>(tasks, z_order.top);
  }
  [[nodiscard]] auto top_down(const Task& task) const {
    return walk_down<&ActivityRecord::in_task>(activities, task.activities.top);
  }
  [[nodiscard]] auto root_up(const Task& task) const {
    return walk_up<&ActivityRecord::in_task>(activities, task.activities.bottom);
  }

  /// The highest and the lowest activity that is not finishing, or null.
  [[nodiscard]] const ActivityRecord* top_of(const Task& task) const {
    for (const ActivityRecord& activity : top_down(task)) {
      if (!activity.finishing) return &activity;
    }
    return nullptr;
  }
  [[nodiscard]] const ActivityRecord* root_of(const Task& task) const {
    for (const ActivityRecord& activity : root_up(task)) {
      if (!activity.finishing) return &activity;
    }
    return nullptr;
  }

  /// Null once the record has been destroyed.
  [[nodiscard]] const ActivityRecord* find(Token token) const {
    if (!token) return nullptr;
    const ActivityRecord& activity = activities[token.id];
    const bool same = activity.instance == token.instance;
    return same && activity.state != ActivityState::destroyed ? &activity : nullptr;
  }

  Pool<ActivityRecord> activities;
  Pool<Task> tasks;
  Pool<Stack> stacks;
  Chain<Task, &Task::in_z_order> z_order;
};

}  // namespace launchcheck
