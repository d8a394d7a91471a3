#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/device.h"

namespace launchcheck {

/// The level that the lookup is measured on, and whose rules the baseline follows.
inline constexpr ApiLevel kBenchmarkLevel{29};

enum class LookupCase : std::uint8_t {
  hit,       ///< The activity is the root of a task.
  affinity,  ///< It is not running, but a task has its affinity.
  miss,
};

/// A device on which real steps have opened many tasks, each of one activity with its own affinity.
class Crowd {
 public:
  Crowd(std::size_t tasks, Lookup lookup);
  // The device points at the catalog.
  Crowd(const Crowd&) = delete;
  Crowd& operator=(const Crowd&) = delete;
  ~Crowd() = default;

  [[nodiscard]] Device& device() { return device_; }

  /// One activity for each task, in the order that the tasks were opened.
  [[nodiscard]] const std::vector<ComponentId>& activities(LookupCase kind) const;

 private:
  Catalog catalog_;
  std::vector<ComponentId> roots_;
  std::vector<ComponentId> siblings_;
  std::vector<ComponentId> strangers_;
  Device device_;
};

/// A start by the resumed activity.
Step start_step(ComponentId activity, Flags flags);

}  // namespace launchcheck
