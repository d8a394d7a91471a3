// A device written out as numbers, with slots replaced by positions.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

Fingerprint fingerprint_of(const System& sys);
bool same_state(const System& left, const System& right);

}  // namespace launchcheck
