#pragma once

#include "engine/device.h"
#include "properties/generator/apps/vocabulary.h"
#include "properties/generator/choices.h"
#include "properties/generator/steps/mix.h"

namespace launchcheck {

/// Draws one step from `mix` into `step`, which must be a default one. Returns false if what it
/// drew makes no sense on `device`, such as `finish` with nothing to finish. `words` must belong to
/// the device's catalog.
bool draw_step(ChoiceSource& choices, const StepMix& mix, const Vocabulary& words,
               const Device& device, Step& step);

}  // namespace launchcheck
