#include "fuzz/store/session.h"

#include <algorithm>

namespace launchcheck::fuzz {

void add_sample(std::vector<Sample>& samples, Sample sample) {
  if (!samples.empty()) {
    const Coverage best = samples.back().coverage;
    sample.coverage.edges = std::max(sample.coverage.edges, best.edges);
    sample.coverage.features = std::max(sample.coverage.features, best.features);
    if (sample.coverage == best) return;
  }
  // The gap grows with time, which leaves a few hundred samples after a week.
  constexpr double kLeastGrowth = 1.03;
  constexpr Seconds kLeastGap{0.25};
  if (samples.size() >= 2) {
    const Seconds before_last = samples[samples.size() - 2].time;
    if (samples.back().time < before_last * kLeastGrowth + kLeastGap) samples.pop_back();
  }
  samples.push_back(sample);
}

}  // namespace launchcheck::fuzz
