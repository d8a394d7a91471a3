#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "bench/results/timings.h"

namespace launchcheck {

/// With fewer, chance alone separates two runs too often.
inline constexpr std::size_t kRepetitionsToCompare = 5;

struct Regression {
  std::string name;
  double before_ns = 0;
  double after_ns = 0;
};

/// The benchmarks whose median is over 10% slower `after`, and whose repetitions say that this is
/// no accident: at least 95% of all pairs of one from each run have the later one slower. Throws
/// `InputError` if the runs share no benchmark, or one has too few repetitions.
std::vector<Regression> find_regressions(const Timings& before, const Timings& after);

}  // namespace launchcheck
