#pragma once

#include <cstddef>
#include <cstdint>

#include "properties/generator/deck.h"
#include "properties/generator/features.h"

namespace launchcheck {

/// What happens while the home screen is in front.
enum class HomeScreen : std::uint8_t {
  like_any_app,
  mostly_icons,  ///< And most of what else it starts gets a task of its own.
  only_icons,    ///< It starts nothing else.
};

/// What one case's steps are drawn from.
struct StepMix {
  Deck<StepKind> kinds;
  Deck<Flags> flags;
  Deck<Twist> twists;
  /// How many cards of `flags` a start combines, and how many of `twists` any step does.
  std::size_t cards_per_step = 1;
  /// The waits, users and so on that a step may have: just the plainest, or all of them.
  bool varies_values = false;
  HomeScreen home_screen = HomeScreen::like_any_app;
};

/// Deals each case a few of the allowed features, so that they meet each other often and nothing
/// else undoes them: a stack rarely grows deep while `back` is as likely as `start`.
class MixDealer {
 public:
  explicit MixDealer(const Features& allowed);

  /// Returns the traits that the case's apps need for its steps to mean something.
  EnumSet<Trait> deal(ChoiceSource& choices, StepMix& mix) const;

 private:
  void add_theme(ChoiceSource& choices, StepMix& mix, EnumSet<Trait>& traits) const;

  Features allowed_;
  StepMix full_;
};

}  // namespace launchcheck
