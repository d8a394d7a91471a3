#pragma once

#include <optional>
#include <span>
#include <string>

#include "cli/frame/command.h"

namespace launchcheck {

/// Reads the words that follow a command's name, or gives nothing if they ask for help. Throws
/// `InputError` if they do not fit the command.
std::optional<Arguments> parse_arguments(const Command& command,
                                         std::span<const std::string> words);

}  // namespace launchcheck
