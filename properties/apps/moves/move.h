#pragma once

#include <cstdint>
#include <optional>

#include "engine/step.h"
#include "properties/apps/app_invariants.h"

namespace launchcheck::apps {

/// What has to be true, beyond the declarations, for a move to happen.
enum class Guess : std::uint8_t {
  none,
  start,          ///< The app starts the target.
  request,        ///< It does so for a result.
  forward,        ///< It does so and finishes the source.
  store,          ///< The user opens the app from a store or an installer.
  outside_start,  ///< Something outside starts the target, which no filter advertises.
  lookalike,      ///< An app that copies the affinity is installed.
  observed,       ///< The app does what a checked scenario's steps do.
};

struct Assumption {
  Guess guess = Guess::none;
  ComponentId source;
  ComponentId target;
};

/// One thing that can happen to the app: a gesture, or a start with the forwarding it sets off.
struct Move {
  /// Who has to be in front for `step`.
  enum class Actor : std::uint8_t {
    anyone,
    source,       ///< The activity `source`.
    open_screen,  ///< An activity of the app that may start any other.
    own_screen,   ///< Any activity of the app.
  };

  std::optional<Step> approach;  ///< Comes first, to bring another app's `source` to the front.
  Actor actor = Actor::anyone;
  ComponentId source;
  Step step;  ///< For `recents`, the instance is the one that is resumed by then.
  bool finishes_source = false;
  bool stays = false;       ///< A forwarder that it starts does not forward yet.
  std::uint8_t branch = 0;  ///< Which of its routes such a forwarder takes.
  Guess guess = Guess::none;
  /// Invariants that no story with this move is evidence against: they would only be false alarms.
  AppInvariantSet silent_on;

  [[nodiscard]] ComponentId target() const { return step.start.intent.component; }
};

/// Every invariant but these.
AppInvariantSet all_but(AppInvariantSet spoken_for);

Step tap_step(ComponentId icon);
Step start_step(const Intent& intent, int request = kNoRequest);
/// A tap on a notification or widget.
Step shell_step(const Intent& intent);

inline constexpr int kAnyRequest = 1;

}  // namespace launchcheck::apps
