#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "cli/frame/command.h"

namespace launchcheck {

inline constexpr std::string_view kProgramSummary =
    "find broken back stacks on a model of Android's activity-launch logic";

/// In the order of `ExitCode`.
inline constexpr std::array<std::string_view, 4> kExitCodeMeanings = {
    "nothing found", "findings or failed expectations", "bad input or usage",
    "launchcheck's own failure"};

/// "[APP...]".
std::string operands_usage(const Operands& operands);
/// "--seed N", or "--format text|json".
std::string option_usage(const Option& option);
/// "launchcheck fuzz --dir DIR [OPTIONS]".
std::string command_usage(const Command& command);

std::string program_help(std::span<const Command> commands);
std::string command_help(const Command& command);

}  // namespace launchcheck
