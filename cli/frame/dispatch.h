#pragma once

#include <span>
#include <string>

#include "cli/frame/command.h"

namespace launchcheck {

/// Runs the command that `words` name, which do not include the program. Every failure becomes a
/// message on `console.err` and an exit code.
ExitCode dispatch(std::span<const Command> commands, std::span<const std::string> words,
                  Console& console);

}  // namespace launchcheck
