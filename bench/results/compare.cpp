#include "bench/results/compare.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

constexpr double kSmallestSlowdown = 1.10;
constexpr double kShareOfSlowerPairs = 0.95;

/// The Mann-Whitney statistic, as a share. Ranks, unlike means, shrug off one disturbed repetition.
double share_of_slower_pairs(const std::vector<double>& before, const std::vector<double>& after) {
  double slower = 0;
  for (const double earlier : before) {
    slower += static_cast<double>(
        std::ranges::count_if(after, [&](double later) { return later > earlier; }));
  }
  return slower / static_cast<double>(before.size() * after.size());
}

}  // namespace

std::vector<Regression> find_regressions(const Timings& before, const Timings& after) {
  std::vector<Regression> regressions;
  bool compared_any = false;
  for (const auto& [name, earlier] : before.samples()) {
    const auto later = after.samples().find(name);
    if (later == after.samples().end()) continue;
    if (std::min(earlier.size(), later->second.size()) < kRepetitionsToCompare) {
      throw InputError(fmt::format("{} needs --benchmark_repetitions={} or more in both runs", name,
                                   kRepetitionsToCompare));
    }
    compared_any = true;
    const Regression change{name, before.median(name).value_or(0), after.median(name).value_or(0)};
    if (change.after_ns > change.before_ns * kSmallestSlowdown &&
        share_of_slower_pairs(earlier, later->second) >= kShareOfSlowerPairs) {
      regressions.push_back(change);
    }
  }
  if (!compared_any) throw InputError("the two runs have no benchmark in common");
  return regressions;
}

}  // namespace launchcheck
