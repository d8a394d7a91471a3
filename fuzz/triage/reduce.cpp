#include "fuzz/triage/reduce.h"

#include <algorithm>
#include <vector>

namespace launchcheck::fuzz {
namespace {

/// Where each piece starts, and then where the last one ends.
std::vector<std::size_t> piece_bounds(const std::string& input, Grain grain) {
  std::vector<std::size_t> bounds{0};
  for (std::size_t end = 1; end <= input.size(); ++end) {
    if (grain == Grain::bytes || input[end - 1] == '\n' || end == input.size()) {
      bounds.push_back(end);
    }
  }
  return bounds;
}

}  // namespace

std::string reduce(std::string input, Grain grain,
                   const std::function<bool(const std::string&)>& still_fails,
                   const StopCondition& should_stop) {
  std::vector<std::size_t> bounds = piece_bounds(input, grain);
  std::size_t run = bounds.size() / 2;
  while (run > 0 && !should_stop()) {
    const std::size_t size_before = input.size();
    // From the back, since later lines depend on earlier ones.
    for (std::size_t end = bounds.size() - 1; end > 0 && !should_stop();) {
      const std::size_t start = end - std::min(end, run);
      std::string candidate = input.substr(0, bounds[start]) + input.substr(bounds[end]);
      if (still_fails(candidate)) {
        input = std::move(candidate);
        bounds = piece_bounds(input, grain);
      }
      end = start;
    }
    if (run > 1 || input.size() == size_before) run /= 2;
  }
  return input;
}

}  // namespace launchcheck::fuzz
