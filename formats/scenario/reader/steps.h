#pragma once

#include "formats/scenario/reader/values.h"

namespace launchcheck::syntax {

// Each reads the rest of the scope's statement.

Step read_step(const Scope& scope, StepKind kind);
Route read_route(const Scope& scope, AppId latest_app);

}  // namespace launchcheck::syntax
