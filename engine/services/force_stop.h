#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// `am force-stop`: ends the app's processes and activities for every user, and with them some of
/// the other apps' activities in the same tasks.
void force_stop(System& sys, AppId app);

}  // namespace launchcheck
