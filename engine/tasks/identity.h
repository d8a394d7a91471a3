// A task's identity: its base intent, base component and affinity.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// A task with the identity of `root` but with no activity, and in no stack yet.
Task& create_task(System& sys, const ActivityRecord& root);

/// Likewise, but with the manifest entry of `lender` and the base intent of the lender's task.
Task& create_task_from(System& sys, const ActivityRecord& root, const ActivityRecord& lender);

/// Android's `Task.setIntent`: the task takes the identity of `activity`, if it may.
void identify_task(System& sys, Task& task, const ActivityRecord& activity);

/// The lowest live activity that does not relinquish the task's identity, else the top.
const ActivityRecord* effective_root(const System& sys, const Task& task);

/// Android's `updateEffectiveIntent`, which follows every change to a task's activities.
void update_effective_identity(System& sys, Task& task);

/// Android's `isSameIntentFilter`: whether starting `activity` repeats the task's base intent.
bool repeats_base_intent(const System& sys, const Task& task, const ActivityRecord& activity);

}  // namespace launchcheck
