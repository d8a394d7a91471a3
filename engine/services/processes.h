// App processes: one for each app and user.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// `user` must exist.
Process& process_of(System& sys, AppId app, UserId user);

/// The process dies. Activities with saved state keep their place, and the others are lost.
void kill_process(System& sys, AppId app, UserId user);

/// `am force-stop`, for every user.
void force_stop(System& sys, AppId app);

/// An uncaught exception ends the process. Resuming what it uncovers is left to the caller.
void crash(System& sys, const Principal& app);

/// After a swipe, the process of the task's app dies unless another listed task needs it.
void doom_process_of(System& sys, const Task& swiped);
/// Says whether there were any.
bool kill_doomed_processes(System& sys);

}  // namespace launchcheck
