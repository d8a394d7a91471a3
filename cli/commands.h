#pragma once

#include <vector>

#include "cli/frame/command.h"

namespace launchcheck {

// Each is defined in the file of its name, such as check_command.cpp.

Command check_command();

Command run_command();

Command fuzz_command();

Command import_command();

Command invariants_command();

Command serve_command();

/// In the order of --help.
std::vector<Command> all_commands();

}  // namespace launchcheck
