#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "properties/replay/subject.h"
#include "properties/scenario.h"

namespace launchcheck {

using Claim = decltype(Expectation::claim);

/// How a scenario ended. A replay stops at the first thing that goes wrong.
struct Replay {
  enum class Ending : std::uint8_t {
    passed,
    unmet_expectation,
    missing_instance,  ///< A step names an instance that is gone.
    unsupported,       ///< The system lacks a step, so the scenario says nothing about it.
  };

  Ending ending = Ending::passed;
  std::size_t steps_played = 0;  ///< So also the index of a step that could not be played.
  std::size_t expectation = 0;   ///< The index of the one that was not met.
  std::vector<Claim> actual;     ///< What was true in its place; empty if nothing of its kind was.

  [[nodiscard]] bool passed() const { return ending == Ending::passed; }
};

/// Plays the scenario on a fresh device and checks each expectation at its place.
Replay replay(const Scenario& scenario, ApiLevel level);
/// The same on any subject. Claims that only the engine can answer are passed over on others.
Replay replay(const Scenario& scenario, ApiLevel level, Subject& subject);

/// Whether `seen` agrees with `claim`. True for a claim that an observation cannot answer.
bool agrees_with(const Observation& seen, const Claim& claim);

}  // namespace launchcheck
