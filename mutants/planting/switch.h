// Included by the generated copy of the engine.
#pragma once

#include <cstddef>

namespace launchcheck {

/// The position in `all_faults()` of the one that LAUNCHCHECK_FAULT names, or else of none.
std::size_t chosen_fault();

inline bool is_planted(std::size_t fault) {
  static const std::size_t chosen = chosen_fault();
  return fault == chosen;
}

}  // namespace launchcheck
