// The list behind Overview. It is apart from the z-order, and outlives the tasks that it lists.
#pragma once

#include <cstdint>

#include "engine/state/system.h"

namespace launchcheck {

std::uint32_t overview_cap(const System& sys);

/// Makes `task` the most recent entry, displacing others if it was not listed.
void add_to_overview(System& sys, Task& task);
void remove_from_overview(System& sys, Task& task);

/// Finishes all of `task` and drops its entry.
void remove_task(System& sys, Task& task, FinishCause cause);

/// Call when `task` has left its display.
void on_task_emptied(System& sys, Task& task);
/// Call around a change to the identity of `task`, which the list is searched by.
void before_identity_change(System& sys, Task& task);
void after_identity_change(System& sys, Task& task);
/// Call when the resumed activity has gone idle.
void on_idle(System& sys);

}  // namespace launchcheck
