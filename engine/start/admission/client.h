// The first stage of a start: the caller's own process, up to the call into the system.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Whether the activities that `start` is made from exist.
bool has_callers(const System& sys, const Start& start);

/// `startActivity` in any of its forms. Fills in the outcome with what the caller sees.
void start_from_client(System& sys, const Start& start);

/// The launcher's start of an icon.
void start_from_icon(System& sys, ComponentId component);

/// The system's start of the current user's home activity.
void start_home(System& sys);
/// Likewise when there is nothing else to show. Nothing may refuse or precede this one.
void restart_home(System& sys);

/// Starts an emptied task again from its base intent.
void relaunch_task(System& sys, Task& task);

}  // namespace launchcheck
