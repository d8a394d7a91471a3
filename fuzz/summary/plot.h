#pragma once

#include <span>
#include <string>

#include "fuzz/store/session.h"

namespace launchcheck::fuzz {

/// An inline SVG of coverage from time 0 to `length`: edges on the left scale and features on the
/// right. The page styles its classes `grid`, `edges` and `features`.
std::string plot_coverage(std::span<const Sample> history, Seconds length);

}  // namespace launchcheck::fuzz
