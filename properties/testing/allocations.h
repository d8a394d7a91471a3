#pragma once

#include <cstdint>
#include <optional>

namespace launchcheck {

/// How often this thread has called `operator new`. None under a sanitizer, which owns that.
std::optional<std::uint64_t> allocations_so_far();

}  // namespace launchcheck
