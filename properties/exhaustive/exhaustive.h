#pragma once

#include <cstddef>

#include "properties/report.h"
#include "properties/runner/search_options.h"

namespace launchcheck {

struct ExhaustiveSearch {
  int depth = 3;
  /// For the visited states and the frontier.
  std::size_t memory_bytes = std::size_t{1} << 30U;
};

/// Checks every sequence of the universe's steps up to the depth, breadth first on all levels at
/// once, so each finding comes from a shortest one. The report says which depth was completed.
Report check_exhaustively(const ExhaustiveSearch& search, const SearchOptions& options);

}  // namespace launchcheck
