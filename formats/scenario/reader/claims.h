#pragma once

#include "formats/scenario/reader/values.h"
#include "properties/replay/replay.h"

namespace launchcheck::syntax {

/// Reads what follows the word `expect`.
Claim read_claim(const Scope& scope);

}  // namespace launchcheck::syntax
