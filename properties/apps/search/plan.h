#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "engine/base/id.h"
#include "properties/apps/moves/repertoire.h"

namespace launchcheck::apps {

/// A sequence of moves in a plan.
using StoryId = Id<struct StoryTag>;

/// The stories to play, as a tree in which they share their beginnings.
class Plan {
 public:
  struct Story {
    const Move* last_move = nullptr;
    StoryId before;  ///< The same without its last move.
    std::vector<StoryId> sequels;
    AppInvariantSet silent_on;
    std::size_t length = 0;
    /// Not 0 if it ends in `kRounds` equal rounds of so many moves.
    std::size_t round_length = 0;
  };

  static constexpr StoryId kEmpty{0};

  /// The story that goes on with `move`. None if either is none, or no invariant is left to it.
  StoryId then(StoryId story, const Move* move);
  /// Goes on with `round`, `kRounds` times.
  void repeat(StoryId story, std::span<const Move* const> round);

  [[nodiscard]] const Story& operator[](StoryId id) const { return stories_[id.index()]; }
  [[nodiscard]] std::size_t size() const { return stories_.size(); }
  [[nodiscard]] Moves moves_of(StoryId id) const;

 private:
  std::vector<Story> stories_{1};
  std::map<std::pair<StoryId, const Move*>, StoryId> sequels_;
};

/// The stories that show each known kind of fault, for every kind of activity that the app has.
Plan plan_stories(Repertoire& repertoire);

}  // namespace launchcheck::apps
