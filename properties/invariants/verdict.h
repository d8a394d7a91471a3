// Invariants by name, the platform's and apps' alike: what `expect broken` and `expect holds` ask.
#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "properties/inquest.h"
#include "properties/invariants/invariant.h"
#include "properties/scenario.h"

namespace launchcheck {

/// The platform's invariants, then the apps'.
std::vector<std::string_view> invariant_names();

/// Known breaks count. `name` must be one of `invariant_names()`, and `declared` must outlive the
/// inquest.
std::unique_ptr<Inquest> open_inquest(std::string_view name, const Declarations& declared,
                                      ApiLevel level);

/// Asks an inquest once: whether `steps` break the invariant at any point.
bool breaks_invariant(const Declarations& declared, ApiLevel level, std::span<const Step> steps,
                      std::string_view name);

/// Every violation of the platform invariants by `steps`, in order, under full scrutiny.
std::vector<Violation> violations_of(const Declarations& declared, ApiLevel level,
                                     std::span<const Step> steps);

}  // namespace launchcheck
