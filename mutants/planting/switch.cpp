#include "mutants/planting/switch.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

#include "mutants/faults/fault.h"

namespace launchcheck {

std::size_t chosen_fault() {
  const std::vector<mutants::Fault> faults = mutants::all_faults();
  const char* name = std::getenv("LAUNCHCHECK_FAULT");
  if (name == nullptr || *name == '\0') return faults.size();
  const auto found = std::ranges::find(faults, std::string_view(name), &mutants::Fault::name);
  if (found == faults.end()) {
    // A misspelt name must not pass for a fault that nothing caught.
    fmt::print(stderr, "error: LAUNCHCHECK_FAULT names no planted fault\n");
    std::_Exit(2);
  }
  return static_cast<std::size_t>(found - faults.begin());
}

}  // namespace launchcheck
