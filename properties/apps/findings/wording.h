#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "properties/apps/findings/fault.h"

namespace launchcheck::apps {

/// One sentence: what the user sees, why, and what was assumed.
std::string message_of(const Stage& stage, const Fault& fault);

/// "A", "A and B", "A, B and 3 more".
std::string list_of(const Catalog& catalog, std::span<const ComponentId> activities);

/// Where the activity gets the attribute from: its own line for it, the application's, or failing
/// those the activity's first line.
std::optional<SourceLocation> location_of(const Declarations& declared, ComponentId activity,
                                          std::string_view attribute);

}  // namespace launchcheck::apps
