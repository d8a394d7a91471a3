// The launch target's inputs are `.launch` text, so a corpus outlives changes to the generator.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck::fuzz {

/// Room for the few hundred steps that the platform's own limits need.
inline constexpr std::size_t kLongestEntry = std::size_t{16} * 1024;

/// The levels that the campaign was asked for.
const ApiLevels& fuzzed_levels();
/// The nearest of those to `level`.
ApiLevel nearest_fuzzed_level(ApiLevel level);

/// The apps and steps of the first scenario in `text`, at one fuzzed level. Throws `InputError`.
Scenario read_entry(std::string_view text);

/// Each scenario in the plain `.launch` files under `corpus`, or of a long file an even sample.
std::vector<Scenario> seed_scenarios(const std::filesystem::path& corpus);
/// The apps and steps of each of those, at its first level and at its last, as text.
std::vector<std::string> seed_entries(const std::filesystem::path& corpus);

}  // namespace launchcheck::fuzz
