#pragma once

#include <cstdint>
#include <vector>

#include "properties/replay/observation.h"
#include "properties/scenario.h"

namespace launchcheck {

enum class RecordAfter : std::uint8_t { last_step, every_step };

/// Replaces the scenario's expectations by what the engine does with its steps. With several levels
/// it states only what is true on all of them. `expect broken` and `expect holds` stay, after the
/// recorded lines of their step. Recording ends at a step that cannot be played.
void record_expectations(Scenario& scenario, RecordAfter when = RecordAfter::last_step);

/// Expectations that state all that was `seen` after the first `after_steps` steps.
std::vector<Expectation> expectations_for(const Observation& seen, std::size_t after_steps);

}  // namespace launchcheck
