// The moves that come from outside the app.
#pragma once

#include <vector>

#include "properties/apps/moves/move.h"
#include "properties/apps/stage/stage.h"

namespace launchcheck::apps {

struct Entries {
  std::vector<Move> icons;
  /// Links, shares, notifications and the like, those of the plainest activities first.
  std::vector<Move> arrivals;
  std::vector<Move> redirects;  ///< The arrivals that can end a sign-in in a browser.
  /// A request for a result, or a share with document flags. Nothing is built on these.
  std::vector<Move> one_offs;
};

/// The ways in to one of each set of twins.
Entries find_entries(const Stage& stage);

/// The ways in which another app can get a screen into a task with one of the app's affinities.
std::vector<Move> find_intrusions(const Stage& stage);

}  // namespace launchcheck::apps
