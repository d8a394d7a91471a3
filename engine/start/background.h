// Restrictions on starts by apps that the user is not looking at.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Whether the start may not bring anything forward.
bool is_restricted(System& sys, const StartRequest& request);

}  // namespace launchcheck
