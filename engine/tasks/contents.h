// Adding activities to a task, moving them, and taking them out.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Makes `prototype` a numbered instance on top of `task`.
ActivityRecord& add_activity(System& sys, Task& task, const ActivityRecord& prototype);

/// Android's `moveActivityToFront`.
void reorder_to_top(System& sys, ActivityRecord& activity);

/// Moves `activity` into another task, directly above `below` or at the bottom if that is none.
void reparent_activity(System& sys, ActivityRecord& activity, Task& task, ActivityId below);

/// Takes `activity` out of its task, and the task off its display if that empties it.
void remove_activity(System& sys, ActivityRecord& activity);

/// Android's `setFrontOfTask`: marks the lowest live activity, else the lowest, as the root.
void mark_root(System& sys, Task& task);

}  // namespace launchcheck
