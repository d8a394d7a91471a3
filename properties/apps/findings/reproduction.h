#pragma once

#include "properties/apps/findings/fault.h"
#include "properties/scenario.h"

namespace launchcheck::apps {

/// The witness as a scenario that stands alone: only the declarations that its steps need, what
/// they lead to, and `expect broken`. It lists those of the fault's levels on which it breaks.
Scenario reproduce(const Stage& stage, const Fault& fault);

}  // namespace launchcheck::apps
