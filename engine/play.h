// From a step to the part of the system that it calls.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Forgets everything but the memory, and starts user 0's home activity.
void boot(System& sys);

bool supports(const System& sys, const Step& step);

/// Plays `step` and leaves what it did in `System::outcome`.
void play(System& sys, const Step& step);

}  // namespace launchcheck
