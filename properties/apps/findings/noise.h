// A checker that cries wolf is uninstalled. These leave out true faults that are not worth saying.
#pragma once

#include <vector>

#include "properties/apps/findings/fault.h"

namespace launchcheck::apps {

/// `knows_levels` says whether the app or the user has stated the oldest level.
void drop_far_fetched(std::vector<Fault>& faults, bool knows_levels);

/// Leaves out the faults that only show another of them from a different side. Certain faults must
/// come first.
void drop_echoes(std::vector<Fault>& faults);

}  // namespace launchcheck::apps
