// Writes `.launch` text that parses back to the same thing. It is safe to show on a terminal.
#pragma once

#include <string>

#include "properties/scenario.h"

namespace launchcheck {

/// A whole file that stands alone. Without a title it has no `scenario` line.
std::string print_scenario(const Scenario& scenario);

/// The `device`, `app`, `activity`, `alias`, `filter` and `route` lines.
std::string print_declarations(const Declarations& declared);

// These give one line, or one word, with no line end. Each reads the whole catalog to find the
// shortest names; for many calls, keep a `StatementPrinter`.

std::string print_step(const Catalog& catalog, const Step& step);
/// "Detail#2", "com.two/Main#1", "home". With the number 0, just the name.
std::string print_instance(const Catalog& catalog, Instance instance);

/// "NEW_TASK|CLEAR_TOP".
std::string print_flags(Flags flags);

}  // namespace launchcheck
