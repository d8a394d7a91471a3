// From what a search met to what a report says.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "properties/report.h"
#include "properties/runner/search_options.h"

namespace launchcheck {

/// Violations have one cause if they are one known break, or else are of one invariant. Causes are
/// numbered from 0 to `cause_count() - 1`.
std::size_t cause_count();
std::size_t cause_of(const Violation& violation);

/// The levels at which a cause was met.
using LevelSet = EnumSet<ApiLevel>;

/// Shrinks each of the generated `witnesses`, which show `violation`'s cause at their one level,
/// and reports the simplest. The finding's levels are those in `met_at`, and any other of `levels`
/// at which the shrunk scenario shows it.
Finding make_finding(const Violation& violation, std::vector<Scenario> witnesses, LevelSet met_at,
                     const ApiLevels& levels);

/// Fills in the report's counts, leaving out what the options put out of reach.
void add_tallies(Report& report, const SearchOptions& options, const PlayCounts& played,
                 const JudgeCounts& judged);

}  // namespace launchcheck
