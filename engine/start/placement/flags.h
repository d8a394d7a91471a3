#pragma once

#include "engine/start/starter.h"

namespace launchcheck {

/// Turns the flags that the caller gave into the ones that the start goes by: document modes,
/// inTask, and the NEW_TASK that launch modes and callers imply. False if inTask cannot take the
/// activity.
bool adjust_flags(System& sys, Starter& start);

}  // namespace launchcheck
