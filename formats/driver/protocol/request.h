// An optional key is written only where it differs from its default, so a request that needs none
// is one that every driver understands. Reading throws `ProtocolError`.
#pragma once

#include <string>

#include "formats/driver/protocol/wire.h"
#include "properties/scenario.h"

namespace launchcheck {

/// An app with no target of its own targets `level`. Filters go in only `with_filters`.
std::string write_reset(const Declarations& declared, ApiLevel level, bool with_filters);
Declarations read_reset(const wire::Members& request);

std::string write_step(const Step& step, const Catalog& catalog, const WireNames& names);
/// Interns the step's texts in `catalog`.
Step read_step(const wire::Members& request, Catalog& catalog, const WireNames& names);

}  // namespace launchcheck
