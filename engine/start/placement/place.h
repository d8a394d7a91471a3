// The last stages of a start: choose a stack, add the activity, and show it.
#pragma once

#include "engine/start/starter.h"

namespace launchcheck {

/// The stack for a task that the start creates or moves.
Stack& launch_stack(System& sys, const Starter& start);

/// Whether the start asks for a display or a half of the screen that `task` is not in.
bool wants_another_stack(const System& sys, const Starter& start, const Task& task);

/// A new task for the start, in `stack` and still empty.
Task& create_task_for(System& sys, const Starter& start, Stack& stack);

/// Puts a task that had left its display back on one.
void restore_task(System& sys, const Starter& start, Task& task);

/// Ends a start that may not go on in the background. The caller is told that it succeeded.
StartResult abort_start(System& sys, Starter& start, Reason reason);

/// Adds the activity to `task` and, unless the start holds back, resumes it.
/// `begins_task` says that the task is new, or has been cleared to count as new.
void add_and_show(System& sys, Starter& start, Task& task, bool begins_task);

}  // namespace launchcheck
