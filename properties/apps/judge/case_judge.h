#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "engine/device.h"
#include "properties/apps/judge/watch.h"
#include "properties/apps/rules/stack_bounded.h"

namespace launchcheck::apps {

struct Breach {
  Violation violation;
  std::size_t after_steps = 0;  ///< Up to the end of its turn.
};

/// Judges a list of steps, a stretch at a time, and works out where the user's turns end. A copy
/// goes on from the same place.
class CaseJudge {
 public:
  /// Whether a step ends a turn depends on this many after it.
  static constexpr std::size_t kLookahead = 2;

  /// `app` must outlive the judge.
  CaseJudge(const CheckedApp& app, Release release, Settings settings);

  /// Begins another case, on a fresh device.
  void restart(Release release);
  /// Plays on until `count` of the case's `steps` are played, or one cannot be, and returns what
  /// that stretch breaks.
  std::vector<Breach> advance(std::span<const Step> steps, std::size_t count);

 private:
  struct Progress {
    std::size_t played = 0;
    bool is_stuck = false;
    Watch watch;
    StackBounded growth;
    Violations in_this_turn;
  };

  /// Plays the next step, and says whether what has been found is due to be reported.
  bool play_next(std::span<const Step> steps);

  const CheckedApp* app_;
  Device device_;
  Progress progress_;
};

}  // namespace launchcheck::apps
