#pragma once

#include <string_view>

namespace launchcheck {

/// This release of launchcheck, such as "1.0.0".
std::string_view product_version();

}  // namespace launchcheck
