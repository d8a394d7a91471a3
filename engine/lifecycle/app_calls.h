// The calls by which an app ends its activities, and the Back key, which makes one of them.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// `setResult(result_code)` and `finish()`.
void request_finish(System& sys, ActivityRecord& activity, int result_code);
void finish_affinity(System& sys, ActivityRecord& activity);
void finish_and_remove_task(System& sys, ActivityRecord& activity);

/// The platform's default handling of Back in the resumed `activity`.
void press_back(System& sys, ActivityRecord& activity);

}  // namespace launchcheck
