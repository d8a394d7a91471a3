// Lock task mode, of which screen pinning is the form that a user turns on.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

void pin_front_task(System& sys);

/// An allow-listed activity with `lockTaskMode` locks the device to its task when it launches.
void lock_if_launchable(System& sys, const Task& task);

/// Ends the mode if `task` is the locked one.
void end_lock_task_of(System& sys, const Task& task);

/// Whether a start into `task` has to be refused. `clears` is NEW_TASK with CLEAR_TASK.
bool violates_lock_task(System& sys, const Task& task, bool clears = false);
/// Likewise for a start that would make `root` the root of a new task.
bool violates_lock_task(System& sys, const ActivityRecord& root);

bool refuses_to_finish(System& sys, const ActivityRecord& activity);
bool refuses_to_move_back(System& sys, const Task& task);

}  // namespace launchcheck
