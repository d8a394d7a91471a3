#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Creates the user if it is new.
User& ensure_user(System& sys, UserId id);

void switch_user(System& sys, UserId id);

}  // namespace launchcheck
