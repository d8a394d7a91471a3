#pragma once

#include <cstddef>
#include <vector>

#include "properties/apps/search/plan.h"

namespace launchcheck::apps {

/// The shortest story that shows each of the app's activities: along known routes where there are
/// any, and else with one assumed start.
class RouteMap {
 public:
  struct Cycle {
    StoryId approach;
    Moves round;
  };

  /// Adds those stories to `plan`.
  RouteMap(Repertoire& repertoire, Plan& plan);

  /// In the order that they were reached.
  [[nodiscard]] const std::vector<ComponentId>& reached() const { return reached_; }
  /// None if there is no way to it.
  [[nodiscard]] StoryId way_to(ComponentId id) const { return ways_[id.index()]; }
  /// Stories that end on a screen from which starts may be assumed.
  [[nodiscard]] const std::vector<StoryId>& open_ends() const { return open_ends_; }

  /// For each known route that closes a cycle, the shortest such cycle.
  [[nodiscard]] std::vector<Cycle> cycles() const;

 private:
  void arrive(StoryId story, const Move* move);
  void follow_routes();
  void add_cycles_through(std::size_t first, std::vector<Cycle>& cycles) const;

  Repertoire* repertoire_;
  Plan* plan_;
  std::vector<StoryId> ways_;
  std::vector<std::size_t> order_;  ///< Each activity's place in `reached_`.
  std::vector<ComponentId> reached_;
  std::size_t followed_ = 0;  ///< The routes of so many of `reached_` have been followed.
  std::vector<StoryId> open_ends_;
};

}  // namespace launchcheck::apps
