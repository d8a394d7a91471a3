#pragma once

#include <cstddef>
#include <vector>

#include "properties/apps/judge/watch.h"
#include "properties/apps/moves/repertoire.h"

namespace launchcheck::apps {

/// Where a story stands. It is a value, so that stories can share their beginnings.
struct Position {
  /// With a handful of tasks the index costs more to copy than it saves.
  Position(const Stage& stage, Release release)
      : device(stage.catalog(), release,
               {.overview_cap = stage.declared.settings.overview_cap, .lookup = Lookup::scan}) {}

  Device device;
  Watch watch;
  AppInvariantSet silent_on;
  std::vector<Assumption> assumptions;
  std::size_t step_count = 0;
};

/// Turns moves into steps, and plays them.
class Player {
 public:
  explicit Player(const Repertoire& repertoire)
      : repertoire_(&repertoire), stage_(&repertoire.stage()) {}

  /// Plays the move from `position`, which earlier calls led to. Returns false if it cannot happen
  /// there, and `position` is then of no further use.
  bool play(const Move& move, Position& position);

  /// All the steps that led to the position that was reached last.
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  /// What the latest move broke, whether or not the story speaks for it.
  [[nodiscard]] const Violations& violations() const { return violations_; }
  [[nodiscard]] std::size_t steps_played() const { return steps_played_; }

 private:
  [[nodiscard]] bool can_make(const Move& move, const Device& device) const;
  bool make(const Move& move, Position& position);
  bool forward(std::size_t branch, Position& position);
  bool apply(const Step& step, Position& position);

  const Repertoire* repertoire_;
  const Stage* stage_;
  std::vector<Step> steps_;
  Violations violations_;
  std::size_t steps_played_ = 0;
};

}  // namespace launchcheck::apps
