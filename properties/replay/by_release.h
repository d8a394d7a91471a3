#pragma once

#include <functional>
#include <vector>

#include "properties/replay/subject.h"

namespace launchcheck {

/// Why a level does something else than the one before it.
struct ReleaseChange {
  ApiLevel from{};
  ApiLevel to{};
  std::vector<Rule> rules;  ///< Changing these in `from` gives the outcome of `to`.
};

/// Of the rules in which two releases differ, some that make `from` pass a test that `to` passes.
/// No one of them can be left out.
std::vector<Rule> rules_needed(Release from, Release to,
                               const std::function<bool(Release)>& passes);

/// Levels on which every step of a scenario has the same outcome.
struct ReleaseGroup {
  ApiLevels levels;
  History history;
  std::vector<ReleaseChange> changes;  ///< One for each place where a run of its levels begins.
};

/// The groups are in the order of their oldest levels.
std::vector<ReleaseGroup> group_by_outcome(const Scenario& scenario, const ApiLevels& levels);

}  // namespace launchcheck
