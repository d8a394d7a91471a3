// Feedback from the model: what the engine decided and the state that it reached, as counters that
// libFuzzer treats like edges. Code coverage sees each branch alone; these see combinations.
#pragma once

#include <cstdint>
#include <span>

#include "engine/device.h"

namespace launchcheck::fuzz {

/// Marks what `device` did in its latest step, which was of this `kind`.
void note_step(const Device& device, StepKind kind);

/// libFuzzer clears them before each input.
std::span<std::uint8_t> model_counters();
/// Every reason that `note_step` has seen in this process.
const ReasonSet& reasons_reached();

}  // namespace launchcheck::fuzz
