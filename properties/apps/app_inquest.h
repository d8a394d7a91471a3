#pragma once

#include <memory>

#include "properties/apps/app_invariants.h"
#include "properties/inquest.h"
#include "properties/scenario.h"

namespace launchcheck {

/// An inquest into `invariant` for the first app of `declared`, which must outlive it.
/// `same_on_all_releases` compares `release` with the other levels that the app supports.
std::unique_ptr<Inquest> open_inquest(AppInvariant invariant, const Declarations& declared,
                                      Release release);

}  // namespace launchcheck
