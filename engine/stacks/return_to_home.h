// Where all app tasks share one stack, home is not among them. A task instead carries a mark,
// `returns_to_home`, and these functions keep the marks as Android does.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Call before `task` moves to the top of `stack`.
void mark_for_top_insertion(System& sys, Task& task, const Stack& stack);

/// Call before `task` leaves its stack for good.
void pass_mark_on_removal(System& sys, const Task& task);

/// Sends `task` to the bottom of its stack, and says whether home has to come forward.
bool sink_marked_task(System& sys, Task& task);

/// Whether home comes forward because `finishing` was the root of the top task.
bool ends_task_over_home(const System& sys, const ActivityRecord& finishing);

/// Call once `previous` has paused and `next` is about to resume. Says whether home resumes
/// instead.
bool resumes_home_instead(System& sys, const ActivityRecord& previous, const ActivityRecord& next);

}  // namespace launchcheck
