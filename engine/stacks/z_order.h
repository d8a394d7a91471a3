// The primitive moves of tasks and stacks. They keep ranks and the index right, and know no rules.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Puts `task`, wherever it was, into `stack` directly above `below`, or at the stack's bottom if
/// that is none. An empty stack enters the z-order in front.
void position_task(System& sys, Task& task, Stack& stack, TaskId below);

/// Takes `task` out of its stack and the z-order.
void detach_task(System& sys, Task& task);

void position_stack_in_front(System& sys, const Stack& stack);
void position_stack_at_back(System& sys, const Stack& stack);

}  // namespace launchcheck
