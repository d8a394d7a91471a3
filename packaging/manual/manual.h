// The files that describe the command line to other programs.
#pragma once

#include <span>
#include <string>

#include "cli/frame/command.h"

namespace launchcheck {

std::string man_page(std::span<const Command> commands);

std::string bash_completion(std::span<const Command> commands);
std::string zsh_completion(std::span<const Command> commands);
std::string fish_completion(std::span<const Command> commands);

}  // namespace launchcheck
