#pragma once

#include <vector>

#include "properties/replay/observation.h"
#include "properties/scenario.h"

namespace launchcheck {

/// A case with what the engine did at each of its steps.
struct Script {
  Scenario scenario;
  std::vector<Observation> expected;
  std::vector<ReasonSet> reasons;
};

/// Whether what the engine has just done with `step` can be demanded of another system. It cannot
/// where Android's own code throws, or leaves a state that depends on more than the steps show.
bool is_comparable(const Device& device, const Step& step);

/// Plays `scenario` on the engine, and cuts it off before the first step that is not comparable.
Script script_of(Scenario scenario, Release release);

}  // namespace launchcheck
