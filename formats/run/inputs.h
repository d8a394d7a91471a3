#pragma once

#include <functional>
#include <iosfwd>
#include <span>
#include <string>

#include "formats/scenario/parser.h"

namespace launchcheck {

/// Reads `.launch` files, compressed or not, CTS's JSON tests, and for "-" `standard_input`.
/// A folder stands for the `.launch` files below it, or if it has none, for its CTS tests.
/// Throws `InputError`; for a missing path or an empty folder, before any scenario is visited.
void for_each_scenario_in(std::span<const std::string> paths, std::istream& standard_input,
                          const ParseOptions& options, const std::function<void(Scenario&)>& visit);

/// `pattern` is the title itself, or a shell pattern.
bool has_title(const Scenario& scenario, const std::string& pattern);

/// The levels at which to play a scenario when the user has `asked` for these, or for none. Its
/// `api` line says where its expectations hold, so without any it does not limit the levels.
ApiLevels levels_to_run(const Scenario& scenario, const ApiLevels& asked);

}  // namespace launchcheck
