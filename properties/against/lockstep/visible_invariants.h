// The invariants that can be judged from observations alone, and so on any system.
#pragma once

#include <span>
#include <string_view>

#include "properties/invariants/invariant.h"
#include "properties/replay/observation.h"

namespace launchcheck {

/// Steps with what was seen after each. The last one is judged.
struct Sightings {
  const Catalog* catalog = nullptr;
  std::span<const Step> steps;
  std::span<const Observation> seen;
};

struct VisibleInvariant {
  InvariantId id{};
  std::string_view what;  ///< What a break looks like, to follow "the driver has".
  /// Knows no exceptions, so a break counts only where the engine does not show it too.
  bool (*looks_broken)(const Sightings&) = nullptr;
};

std::span<const VisibleInvariant> visible_invariants();

}  // namespace launchcheck
