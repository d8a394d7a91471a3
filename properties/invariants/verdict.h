// Invariants by name, the platform's and apps' alike: what `expect broken` and `expect holds` ask.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "properties/invariants/invariant.h"
#include "properties/scenario.h"

namespace launchcheck {

/// The platform's invariants, then the apps'.
std::vector<std::string_view> invariant_names();

/// Whether `steps`, played on a freshly booted device, break the invariant `name` at any point.
/// Known breaks count. `name` must be one of `invariant_names()`.
bool breaks_invariant(const Declarations& declared, ApiLevel level, std::span<const Step> steps,
                      std::string_view name);

/// Every violation of the `chosen` platform invariants by `steps`, in order, under full scrutiny.
std::vector<Violation> violations_of(const Declarations& declared, ApiLevel level,
                                     std::span<const Step> steps,
                                     InvariantSet chosen = every_invariant());

}  // namespace launchcheck
