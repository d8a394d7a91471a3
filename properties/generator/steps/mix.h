#pragma once

#include <cstddef>

#include "properties/generator/deck.h"
#include "properties/generator/features.h"

namespace launchcheck {

/// What one case's steps are drawn from.
struct StepMix {
  Deck<StepKind> kinds;
  Deck<Flags> flags;
  Deck<Twist> twists;
  /// How many cards of `flags` a start combines, and how many of `twists` any step does.
  std::size_t cards_per_step = 1;
  /// The waits, users and so on that a step may have: just the plainest, or all of them.
  bool varies_values = false;
  /// Whether the home screen mostly taps icons, and starts other things in tasks of their own.
  bool favours_icons = false;
};

/// Deals each case a few of the allowed features, so that they meet each other often and nothing
/// else undoes them: a stack rarely grows deep while `back` is as likely as `start`.
class MixDealer {
 public:
  explicit MixDealer(const Features& allowed);

  void deal(ChoiceSource& choices, StepMix& mix) const;

 private:
  Features allowed_;
  StepMix full_;
};

}  // namespace launchcheck
