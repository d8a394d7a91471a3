// Moving whole tasks, with the focus and the return to home that follow.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Puts `task` on top of `stack` or, if it is a background user's, beneath the tasks that show.
/// `starting` is an activity that is about to join the task.
void insert_task_at_top(System& sys, Task& task, Stack& stack,
                        const ActivityRecord* starting = nullptr);

/// Moves `task` to the top of another stack.
void reparent_task(System& sys, Task& task, Stack& stack);

/// Brings the task and its stack forward. Resuming is left to the caller.
void move_task_to_front(System& sys, Task& task);

/// `Activity.moveTaskToBack(true)`.
void move_task_to_back(System& sys, Task& task);

/// Takes an emptied task off its display. Overview may go on listing it.
void remove_empty_task(System& sys, Task& task);

/// Call when `task` has left its display or Overview; it is forgotten once it is in neither.
void retire_task(System& sys, Task& task);
void release_retired_tasks(System& sys);

}  // namespace launchcheck
