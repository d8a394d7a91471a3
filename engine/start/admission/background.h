// Restrictions on starts by apps that the user is not looking at.
#pragma once

#include <cstdint>

#include "engine/state/system.h"

namespace launchcheck {

enum class Standing : std::uint8_t {
  entitled,    ///< The caller is privileged or on screen.
  tolerated,   ///< It was active a moment ago, or has an activity in a task that shows.
  restricted,  ///< The start may not bring anything forward.
};

Standing standing_of(System& sys, const StartRequest& request);

/// Whether a start that is only tolerated has to leave the home screen in front.
bool may_not_cover_home(const System& sys, const StartRequest& request);

}  // namespace launchcheck
