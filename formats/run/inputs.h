#pragma once

#include <filesystem>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "formats/scenario/parser.h"

namespace launchcheck {

/// The files as they are, and in place of each folder the scenario files below it, in order.
/// Throws `InputError` for a path that does not exist and for a folder with no scenario.
std::vector<std::filesystem::path> find_scenario_files(std::span<const std::string> paths);

/// Reads a file in any format that holds scenarios.
void for_each_scenario_in(const std::filesystem::path& file, const ParseOptions& options,
                          const std::function<void(Scenario&)>& visit);

}  // namespace launchcheck
