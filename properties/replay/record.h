#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "properties/replay/replay.h"
#include "properties/scenario.h"

namespace launchcheck {

enum class RecordAfter : std::uint8_t { last_step, every_step };

/// Replaces the scenario's expectations by what the engine does with its steps. With several levels
/// it states only what is true on all of them. `expect broken` and `expect holds` stay, after the
/// recorded lines of their step. Recording ends at a step that cannot be played.
void record_expectations(Scenario& scenario, RecordAfter when = RecordAfter::last_step);

/// The same from histories of its steps, of which there must be at least one.
void record_expectations(Scenario& scenario, std::span<const History> histories, RecordAfter when);

/// Claims that together state all that was `seen`.
std::vector<Claim> claims_about(const Observation& seen);

}  // namespace launchcheck
