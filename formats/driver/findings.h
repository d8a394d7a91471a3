#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "properties/against/check_against.h"

namespace launchcheck {

/// The invariant that a driver answers every request, in time and as the protocol says.
inline constexpr std::string_view kDriverAnswers = "driver-answers";

/// The result's report with its findings in words. Each finding's expectations are the engine's, so
/// its scenario passes `run`, and fails `run --against` until the other system is mended.
Report report_of(const AgainstResult& result);

/// What the user should know of a search that was `offered` these features, though it is no
/// finding.
std::vector<std::string> notices_of(const AgainstResult& result, const Features& offered);

}  // namespace launchcheck
