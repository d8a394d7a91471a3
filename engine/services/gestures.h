// What the user does through the system's own interface.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

void press_home(System& sys);

/// Whether the home activity is what the focused stack shows, or is about to.
bool is_home_in_front(const System& sys);

/// Picks `task` in Overview, with home in front.
void pick_in_overview(System& sys, Task& task);
void swipe_away(System& sys, Task& task);

/// Docks the front task, and shows home in the other half.
void enter_split_screen(System& sys);
/// The docked tasks go back to full screen, in front.
void leave_split_screen(System& sys);

}  // namespace launchcheck
