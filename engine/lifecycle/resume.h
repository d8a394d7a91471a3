// Showing an activity: the old one pauses, and on its acknowledgement the new one resumes.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Takes the next step towards resuming the top of the focused stack. `previous` has just paused.
void resume_top_activity(System& sys, const ActivityRecord* previous = nullptr);

/// Brings home forward and resumes it, starting it if it is not running.
void resume_home(System& sys, const ActivityRecord* previous);

/// Asks the resumed activity to pause.
void start_pausing(System& sys);

/// The app's acknowledgement of `start_pausing`.
void complete_pause(System& sys);

/// The process that the top activity waits for has started.
void attach_awaited_process(System& sys);

}  // namespace launchcheck
