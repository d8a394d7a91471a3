#pragma once

#include <cstdint>
#include <optional>

#include "properties/report.h"
#include "properties/runner/search_options.h"

namespace launchcheck {

/// A run of every invariant on every level, with at least this many cases on each, fails unless it
/// meets every precondition and reaches every decision reason.
inline constexpr std::uint64_t kCasesToReachAll = 20'000;

struct RandomSearch {
  std::uint64_t seed = 1;
  /// On each level. With none, the search goes on until the options' time or flag stops it.
  std::optional<std::uint64_t> cases;
  Features features = Features::all();
};

/// Checks the platform's invariants over generated apps. A case depends only on the seed, its level
/// and its number, and a run is always the first so many cases of every level. So the findings do
/// not depend on `options.jobs`, and any run can be repeated by its number of cases.
Report check_platform(const RandomSearch& search, const SearchOptions& options);

}  // namespace launchcheck
