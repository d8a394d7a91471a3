#include "properties/exhaustive/explorer.h"

namespace launchcheck {
namespace {

Fingerprint judged_state(const Device& device, const Judge& judge) {
  constexpr std::uint64_t kOddMultiplier = 0x9e37'79b9'7f4a'7c15;
  const auto level = static_cast<std::uint64_t>(number(device.release().level()));
  Fingerprint state = device.fingerprint();
  state.low ^= judge.history_hash(device);
  state.high ^= level * kOddMultiplier;
  return state;
}

}  // namespace

Explorer::Explorer(const Universe& universe, const SearchOptions& options)
    : universe_(universe),
      strictness_(options.strictness),
      device_(universe.catalog(), Release(kNewestLevel)),
      judge_(options.invariants),
      branch_(device_),
      branch_judge_(options.invariants) {}

void Explorer::follow(StatePath path) {
  device_.reboot(universe_.catalog(), Release(ApiLevel{path.front()}));
  judge_.begin(device_);
  taken_.clear();
  for (const std::uint16_t step : path.subspan(1)) {
    universe_.list_steps(device_, possible_);
    judge_.play(device_, taken_.emplace_back(possible_[step]));
  }
}

Fingerprint Explorer::state_at(StatePath path) {
  follow(path);
  return judged_state(device_, judge_);
}

void Explorer::expand(StatePath path, const StateSet& visited, Expansion& expansion) {
  expansion.unvisited.clear();
  expansion.failures.clear();
  follow(path);
  universe_.list_steps(device_, possible_);
  for (std::size_t i = 0; i < possible_.size(); ++i) {
    Expansion::Successor next{.step = static_cast<std::uint16_t>(i)};
    const auto note = [&](std::span<const Violation> violations) {
      for (const Violation& violation : violations) {
        next.sound = next.sound && violation.known_break.has_value();
        if (is_finding(violation, strictness_)) {
          expansion.failures.push_back({violation, next.step});
        }
      }
    };
    branch_ = device_;
    branch_judge_.continue_from(judge_);
    note(branch_judge_.play(branch_, possible_[i]));
    counts_.count(branch_.outcome());
    next.state = judged_state(branch_, branch_judge_);
    if (!next.sound || visited.contains(next.state)) continue;
    note(branch_judge_.conclude(branch_));
    expansion.unvisited.push_back(next);
  }
}

Scenario Explorer::scenario_of(StatePath path) {
  follow(path);
  return {.levels = {ApiLevel{path.front()}},
          .declared = {.catalog = universe_.catalog()},
          .steps = taken_};
}

}  // namespace launchcheck
