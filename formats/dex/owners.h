// Finds out which activity, or other component, each start belongs to.
#pragma once

#include <set>
#include <vector>

#include "formats/dex/flow/flow.h"

namespace launchcheck::dex {

struct OwnedStart {
  ClassId owner;  ///< None if it could be any activity.
  FoundStart start;

  friend auto operator<=>(const OwnedStart&, const OwnedStart&) = default;
};

struct Attribution {
  std::set<OwnedStart> starts;
  bool is_complete = true;  ///< False if the analysis ran out of its budget.
};

/// Follows the code from each component's callbacks through all that they call and create, and then
/// from whatever else the platform can create by name. `activities` are those of the manifest.
Attribution attribute_starts(Flow& flow, const std::vector<ClassId>& activities);

}  // namespace launchcheck::dex
