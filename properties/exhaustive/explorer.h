#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "properties/exhaustive/state_set.h"
#include "properties/exhaustive/universe.h"
#include "properties/runner/search_options.h"

namespace launchcheck {

/// How to reach a state: its API level, then each step's place in `Universe::list_steps`.
using StatePath = std::span<const std::uint16_t>;

/// What lies one step beyond a state.
struct Expansion {
  struct Successor {
    Fingerprint state;
    std::uint16_t step = 0;
    bool sound = true;  ///< It broke nothing, known breaks aside.
  };
  struct Failure {
    Violation violation;
    std::uint16_t step = 0;
  };

  std::vector<Successor> unvisited;
  std::vector<Failure> failures;
};

/// One job's devices and judges. States are not stored, but reached again by their paths.
class Explorer {
 public:
  Explorer(const Universe& universe, const SearchOptions& options);

  /// Tells apart levels, and histories that a judge would treat differently.
  Fingerprint state_at(StatePath path);
  /// Plays and judges every step from the end of `path`.
  void expand(StatePath path, const StateSet& visited, Expansion& expansion);
  Scenario scenario_of(StatePath path);

  [[nodiscard]] const PlayCounts& counts() const { return counts_; }
  [[nodiscard]] const JudgeCounts& judge_counts() const { return branch_judge_.counts(); }

 private:
  void follow(StatePath path);

  const Universe& universe_;
  Strictness strictness_;
  Device device_;
  Judge judge_;
  Device branch_;
  Judge branch_judge_;
  std::vector<Step> taken_;
  std::vector<Step> possible_;
  PlayCounts counts_;
};

}  // namespace launchcheck
