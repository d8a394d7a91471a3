#pragma once

#include <cstdint>
#include <vector>

#include "properties/apps/check_apps.h"
#include "properties/apps/search/sighting.h"
#include "properties/apps/stage/stage.h"

namespace launchcheck::apps {

struct SearchResult {
  std::vector<Sighting> sightings;  ///< In an order that does not depend on the number of jobs.
  std::uint64_t stories = 0;
  std::uint64_t steps = 0;
  std::vector<std::uint64_t> stories_by_invariant;
  /// The stop flag or the time limit left planned stories unplayed.
  bool cut_off = false;
  bool walks_cut_off = false;
};

/// Those that `options` names, else all that the app supports.
ApiLevels levels_to_check(const Catalog& catalog, const AppCheckOptions& options);

/// Looks for violations of every invariant.
SearchResult search(const Stage& stage, const AppCheckOptions& options);

}  // namespace launchcheck::apps
