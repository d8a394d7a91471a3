#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck {

/// Front first, each root first. An empty entry is the home task.
using TaskList = std::vector<std::vector<Instance>>;

/// What can be seen of any system after a step, the engine or another.
struct Observation {
  TaskList tasks;
  Instance resumed;  ///< None in mid-transition. The home activity has no number.
  std::optional<StartResult> result;
  std::optional<Exception> exception;
  std::size_t pending = 0;
  /// What apps other than the launcher were sent, in order, without launch ids and task numbers.
  std::vector<Event> events;

  friend bool operator==(const Observation&, const Observation&) = default;
};

/// Every home activity is just `home`, so it loses its number.
Instance as_seen(Instance instance);

Observation observe(const Device& device);
/// The same, in the memory of an earlier observation.
void observe(const Device& device, Observation& seen);

}  // namespace launchcheck
