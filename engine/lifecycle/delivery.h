// New intents and results, which reach an activity at once or when it next resumes.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

void deliver_new_intent(System& sys, ActivityRecord& activity);

/// Answers `link` with RESULT_CANCELED, at once if its receiver is resumed, and cuts it.
void cancel_result(System& sys, ResultLink& link);

/// Sends the result of an activity that is finishing, and drops whatever waited for that activity.
void send_finish_result(System& sys, ActivityRecord& finishing, int code);

/// Hands over what has waited for `activity`: results first, then intents.
void deliver_queued(System& sys, ActivityRecord& activity);

/// Records that `link`'s receiver got its result.
void emit_result(System& sys, const ResultLink& link, int code);

}  // namespace launchcheck
