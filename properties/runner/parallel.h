#pragma once

#include <cstddef>
#include <functional>

namespace launchcheck {

/// The cores that this process may run on.
unsigned available_cores();

/// Calls `work` with each number below `jobs`, each on a thread of its own, and `meanwhile` on this
/// one, about ten times a second, until all have returned. Rethrows what any of them threw.
void run_in_parallel(unsigned jobs, const std::function<void(unsigned)>& work,
                     const std::function<void()>& meanwhile = {});

/// Calls `work(item, job)` once for each item below `items`. No two calls at one time have the same
/// `job`, which is below `jobs`.
void for_each_in_parallel(std::size_t items, unsigned jobs,
                          const std::function<void(std::size_t, unsigned)>& work);

}  // namespace launchcheck
