#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck {

using Claim = decltype(Expectation::claim);

enum class Verdict : std::uint8_t {
  passed,
  unmet_expectation,
  missing_instance,  ///< A step names an instance that is gone.
  unsupported_step,  ///< The system has no such step, so the scenario says nothing about it.
};

/// How a scenario ended. A replay stops at the first thing that goes wrong.
struct Replay {
  Verdict verdict = Verdict::passed;
  std::size_t steps_played = 0;  ///< So also the index of a step that could not be played.
  std::size_t expectation = 0;   ///< The index of the one that was not met.
  std::vector<Claim> actual;     ///< What was true in its place; empty if nothing of its kind was.
};

/// Plays the scenario on a fresh device and checks each expectation at its place.
Replay replay(const Scenario& scenario, ApiLevel level);

}  // namespace launchcheck
