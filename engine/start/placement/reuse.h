// Finding a task to reuse, and the things that can be done to one. Both ways of recycling use them.
#pragma once

#include <optional>

#include "engine/start/starter.h"

namespace launchcheck {

/// The activity through which a task is reused, or null. Android's `getReusableIntentActivity`.
ActivityRecord* find_reusable(System& sys, Starter& start);

/// A task without a base intent takes the start's; one that has it may take its TASK_ON_HOME.
void adopt_start(System& sys, const Starter& start, Task& task);

/// Whether `task` has to be moved because `focused` shows another, and the caller may move it.
bool should_move_forward(System& sys, const Starter& start, const Task& task, const Stack& focused);
/// Moves a reused task forward, into the window or display that the start asks for.
void move_forward(System& sys, Starter& start, Task& task);

/// Whether the start reopens a document that is already open.
bool reopens_document(const System& sys, const Starter& start);

/// Finishes everything above the task's highest instance of the activity, and that too if it has to
/// be made anew. Gives the instance if it survives.
ActivityRecord* clear_top(System& sys, const Starter& start, Task& task);
/// Likewise, but an emptied task stays to take the activity.
ActivityRecord* clear_top_for_reuse(System& sys, const Starter& start, Task& task);
/// NEW_TASK with CLEAR_TASK.
void clear_task_for_reuse(System& sys, const Starter& start, Task& task);

/// REORDER_TO_FRONT: moves an instance to the task's top and gives it the intent. False if the task
/// has none.
bool reorder_to_front(System& sys, Starter& start, Task& task);

/// Hands the start's intent to an existing instance.
void deliver_to(System& sys, Starter& start, ActivityRecord& activity);
/// Likewise, and a root's task takes the intent as its base if it may.
void deliver_and_identify(System& sys, Starter& start, ActivityRecord& activity);

/// If the front activity is a single-top instance of the one being started, that ends the start.
std::optional<StartResult> deliver_to_current_top(System& sys, Starter& start);

/// `am start -W` waits on the started activity, unless that is one that will never show.
void report_through_trampoline(const System& sys, Starter& start, const ActivityRecord& top);

}  // namespace launchcheck
