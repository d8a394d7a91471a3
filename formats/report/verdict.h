// Whether a report fails the build.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "properties/report.h"

namespace launchcheck {

/// The least severity that fails a run.
enum class FailOn : std::uint8_t { certain, possible, never };

/// "certain", "possible" and "never".
std::vector<std::string> fail_on_names();
/// Throws `InputError` for any other name.
FailOn fail_on_named(std::string_view name);

bool fails(const Finding& finding, FailOn threshold);
/// The run had to reach every invariant and reason, and did not.
bool fails_to_reach(const Report& report, FailOn threshold);
/// Either of the above.
bool fails(const Report& report, FailOn threshold);

/// Those whose count is not zero.
std::vector<Tally> those_reached(std::vector<Tally> tallies);
/// The names whose count is zero.
std::vector<std::string> never_reached(const std::vector<Tally>& tallies);

}  // namespace launchcheck
