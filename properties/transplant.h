#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/packages/catalog.h"
#include "engine/step.h"

namespace launchcheck {

/// The same steps in the ids of another catalog, going by names, which `to` interns as needed.
/// None if they name an app or activity that `to` does not have.
std::optional<std::vector<Step>> transplant(std::span<const Step> steps, const Catalog& from,
                                            Catalog& to);

}  // namespace launchcheck
