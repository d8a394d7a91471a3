#pragma once

#include <string>

#include "bench/results/timings.h"

namespace launchcheck {

/// An SVG of the time of a `find_task` miss against the number of tasks, on logarithmic axes.
std::string lookup_plot(const Timings& timings);

}  // namespace launchcheck
