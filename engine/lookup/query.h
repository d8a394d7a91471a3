#pragma once

#include <cstdint>

#include "engine/state/records.h"

namespace launchcheck {

enum class Lookup : std::uint8_t {
  index,  ///< Fast at any number of tasks.
  scan,   ///< Android's own algorithm, and the specification of `index`.
};

/// An activity about to be started, as `find_task` and `find_activity` see it.
struct LookupQuery {
  Intent intent;
  ComponentId target;  ///< `intent.component`, or its target if that is an alias.
  Affinity affinity;
  UserId user = UserId::owner;
  ActivityType type = ActivityType::standard;
  DisplayId preferred_display = DisplayId::primary;
  bool by_filter = false;  ///< `find_activity` compares whole intents instead of components.
};

struct TaskMatch {
  ActivityId top;            ///< The matching task's top, or none.
  bool by_affinity = false;  ///< Otherwise by its base component.

  friend constexpr bool operator==(TaskMatch, TaskMatch) = default;
};

}  // namespace launchcheck
