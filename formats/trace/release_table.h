#pragma once

#include <string>
#include <vector>

#include "properties/replay/by_release.h"

namespace launchcheck {

/// For each group: its levels, the rules that set it apart, the steps at which the groups differ,
/// and the last step.
std::string print_release_groups(const Scenario& scenario, const std::vector<ReleaseGroup>& groups);

}  // namespace launchcheck
