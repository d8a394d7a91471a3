// Which stack a task lives in, and which stack has the focus.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// The stack for a new task of this kind: a shared one, or on later releases one of its own.
Stack& stack_for(System& sys, StackKind kind, DisplayId display);
StackKind stack_kind_for(const System& sys, ActivityType type);
/// The docked half of the split screen, or null while the screen is not split.
const Stack* docked_stack(const System& sys);

/// Android's `ActivityStack.moveToFront`: raises the stack and gives it the focus.
void move_stack_to_front(System& sys, Stack& stack);
void set_focused_stack(System& sys, StackId stack);

/// Android's `setFocusedActivity`, from 26 `moveFocusableActivityToTop`.
void focus_on(System& sys, const ActivityRecord* activity);
/// Raises the frontmost other stack that has something to show. False if there is none.
bool focus_next_stack(System& sys, StackId skipped);
/// Gives the home task the focus. False if the current user has no home activity.
bool focus_on_home(System& sys);

/// Call when the last task has left `stack`.
void on_stack_emptied(System& sys, Stack& stack);

}  // namespace launchcheck
