#pragma once

#include <array>
#include <cstdint>

#include "properties/against/lockstep/ingredients.h"
#include "properties/against/lockstep/playback.h"

namespace launchcheck {

/// Learns from a system's `unsupported` answers what it cannot play. An answer does not say which
/// part of the step is meant, so the blame falls on those that it has never accepted.
class Repertoire {
 public:
  explicit Repertoire(const Features& offered) : offered_(offered) {}

  /// Whether this has narrowed `features()`.
  bool learn_from(const Scenario& scenario, const Playback& playback);

  [[nodiscard]] Features features() const { return without(offered_, banned_); }
  /// The ingredients of `features()`.
  [[nodiscard]] Ingredients allowed() const { return ingredients_of(offered_) & ~banned_; }

 private:
  void blame(const Ingredients& refused);

  Features offered_;
  Ingredients accepted_;
  Ingredients banned_;
  std::array<std::uint8_t, Ingredients().size()> strikes_{};
};

}  // namespace launchcheck
