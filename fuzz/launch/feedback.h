// Feedback from the model: what the engine decided and the state that it reached, as counters that
// libFuzzer treats like edges. Code coverage sees each branch alone; these see combinations.
#pragma once

#include <cstdint>
#include <span>

#include "engine/device.h"

namespace launchcheck::fuzz {

/// Marks what `device` did in its latest step, which was of this `kind`.
void note_step(const Device& device, StepKind kind);

/// Drops this input's code coverage up to here. The parser's edges would keep entries that differ
/// only in how they are written, and it has a target of its own.
void forget_edges_so_far();

/// libFuzzer clears them before each input.
std::span<std::uint8_t> model_counters();
/// Every reason that `note_step` has seen in this process.
const ReasonSet& reasons_reached();

}  // namespace launchcheck::fuzz
