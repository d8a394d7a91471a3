// The two ways in which Overview ends tasks that nobody finished.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Drops the entries beyond the cap and, on later releases, those that Overview would not show.
void trim_overview(System& sys);

/// Destroys the displaced tasks, which the user can no longer reach once home is in front.
void destroy_hidden_tasks(System& sys);

}  // namespace launchcheck
