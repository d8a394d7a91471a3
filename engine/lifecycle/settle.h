#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Lets the apps acknowledge every pause, stop and destroy, until nothing is left to do.
void settle(System& sys);

}  // namespace launchcheck
