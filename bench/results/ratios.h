#pragma once

#include <string>

#include "bench/results/timings.h"

namespace launchcheck {

/// A table of the project's speed targets, each a ratio of two timings of one run. A target whose
/// benchmarks did not run is left out.
std::string ratio_table(const Timings& timings);

}  // namespace launchcheck
