#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "properties/invariants/invariant.h"
#include "properties/runner/case_player.h"
#include "properties/scenario.h"

namespace launchcheck {

struct SearchProgress {
  std::chrono::duration<double> elapsed{};
  std::uint64_t cases = 0;  ///< For an exhaustive search, states.
  std::uint64_t steps = 0;
  bool has_findings = false;
  int depth = 0;  ///< The one that an exhaustive search is working on.
};

/// What random and exhaustive search for broken platform invariants have in common.
struct SearchOptions {
  ApiLevels levels{supported_levels().begin(), supported_levels().end()};
  InvariantSet invariants = every_invariant();
  Strictness strictness = Strictness::allow_known_breaks;
  bool fail_fast = false;  ///< Ends the search once it has a finding.
  unsigned jobs = 1;
  std::optional<std::chrono::milliseconds> time;
  const std::atomic<bool>* stop = nullptr;  ///< Once set, the search reports what it has.
  /// Called now and then, on the thread that started the search. May be empty.
  std::function<void(const SearchProgress&)> on_progress;
};

}  // namespace launchcheck
