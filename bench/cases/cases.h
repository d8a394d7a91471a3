// Registers the benchmarks. Each counts items (lookups, steps, states), which is what gets
// compared.
#pragma once

#include <array>
#include <cstddef>

#include "properties/scenario.h"

namespace launchcheck {

inline constexpr std::array<std::size_t, 4> kCrowdSizes{8, 64, 512, 4096};

void register_lookup_benchmarks();
/// Looks up each of the scenario's activities on the device that its steps leave, at its newest
/// level.
void register_lookup_benchmarks(const Scenario& scenario);
void register_step_benchmarks();
void register_checker_benchmarks();
void register_state_machine_baseline();

}  // namespace launchcheck
