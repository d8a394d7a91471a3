#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>
#include <vector>

#include "properties/apps/app_invariants.h"
#include "properties/report.h"
#include "properties/scenario.h"

namespace launchcheck {

struct AppCheckOptions {
  ApiLevels levels;  ///< Empty: all from the app's minSdk up.
  std::uint64_t seed = 0;
  /// Random walks on each level, which follow the systematic search. None: no walks, unless `time`
  /// is set, which they then fill.
  std::optional<std::uint64_t> cases;
  std::optional<std::chrono::milliseconds> time;
  unsigned jobs = 1;
  std::vector<AppInvariant> only;  ///< Empty: all.
  /// Tries every sequence of up to this many moves, in place of the search's usual bound.
  std::optional<int> exhaustive_depth;
  /// The steps of each scenario in a checked `.launch` file, in the ids of the declarations that
  /// are checked. The starts that they make count as declared routes.
  std::vector<std::vector<Step>> observed;
  bool find_fixes = true;
  const std::atomic<bool>* stop = nullptr;  ///< Once set, the check reports what it has.
};

/// Checks the first app that is declared; the others are installed beside it.
Report check_apps(const Declarations& declared, const AppCheckOptions& options);

}  // namespace launchcheck
