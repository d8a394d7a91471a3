#pragma once

#include <optional>

#include "engine/state/system.h"

namespace launchcheck {

/// Marks `activity` as finishing and sends its result. It leaves its task once its app has
/// acknowledged, or at once if it has no process. A repeat does nothing.
void finish_activity(System& sys, ActivityRecord& activity, FinishCause cause,
                     int result_code = kResultCanceled);

/// Finishes the activities of `task` above `floor`, or all of them if that is null, giving `reason`
/// for each if there is one.
void finish_above(System& sys, Task& task, const ActivityRecord* floor, FinishCause cause,
                  std::optional<Reason> reason = {});

void finish_task(System& sys, Task& task, FinishCause cause);

/// Takes `activity` out of its task now, finishing or not.
void destroy_activity(System& sys, ActivityRecord& activity,
                      FinishCause cause = FinishCause::process_died);

}  // namespace launchcheck
