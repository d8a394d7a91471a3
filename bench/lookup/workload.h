#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "bench/lookup/baseline.h"
#include "engine/device.h"

namespace launchcheck {

enum class Sought : std::uint8_t { task, activity };

/// Queries for one device, in the form that each implementation takes.
struct LookupWorkload {
  /// A power of two, and enough that a branch predictor cannot learn the answers.
  static constexpr std::size_t kQueries = 4096;

  /// Draws the queries at random from `activities`. `on` must outlive the workload.
  LookupWorkload(const Device& on, std::span<const ComponentId> activities);

  /// Whether the index, the scan and, on its own level, the baseline agree on every query.
  [[nodiscard]] bool implementations_agree(Sought sought) const;

  const Device& device;
  baseline::Display display;
  std::vector<LookupQuery> queries;       ///< One for each of the activities.
  std::vector<baseline::Record> records;  ///< Likewise.
  std::vector<std::uint32_t> order;       ///< `kQueries` positions in those two.
};

}  // namespace launchcheck
