#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// RESET_TASK_IF_NEEDED, for a start of `starting` into `task`: finishes what should not outlast a
/// relaunch, pushes activities out to the task of their affinity, and pulls others in.
void reset_task(System& sys, Task& task, const ActivityRecord& starting);

}  // namespace launchcheck
