#pragma once

#include <vector>

#include "properties/replay/subject.h"

namespace launchcheck {

/// Why a level does something else than the one before it.
struct ReleaseChange {
  ApiLevel from{};
  ApiLevel to{};
  /// Changing these in `from` gives the outcome of `to`, and no one of them can be left out.
  std::vector<Rule> rules;
};

/// Levels on which every step of a scenario has the same outcome.
struct ReleaseGroup {
  ApiLevels levels;
  History history;
  std::vector<ReleaseChange> changes;  ///< One for each place where a run of its levels begins.
};

/// The groups are in the order of their oldest levels.
std::vector<ReleaseGroup> group_by_outcome(const Scenario& scenario, const ApiLevels& levels);

}  // namespace launchcheck
