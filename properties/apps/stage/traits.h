// The manifest settings that change how an activity is launched, as things that it has or lacks.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "engine/base/enum_set.h"
#include "properties/apps/judge/checked_app.h"

namespace launchcheck::apps {

/// When a finding needs several, it is blamed on the earliest.
enum class Trait : std::uint8_t {
  no_affinity,
  clears_task_on_launch,
  finishes_on_task_launch,
  no_history,
  allows_reparenting,
  single_instance,
  single_instance_per_task,
  single_task,
  always_document,
  document_into_existing,
  own_affinity,
  relinquishes_identity,
  excluded_from_recents,
  auto_removed_from_recents,
  never_document,
  single_top,
};
using TraitSet = EnumSet<Trait>;

struct TraitInfo {
  Trait trait;
  std::string_view attribute;  ///< "launchMode".
  std::string_view value;      ///< "singleTask". That of `own_affinity` varies.
};

/// In the order of the enum.
std::span<const TraitInfo> all_traits();
const TraitInfo& info_of(Trait trait);

bool has_trait(const CheckedApp& app, ComponentId id, Trait trait);

/// Gives the trait to an activity or alias, or sets its attribute back to the default.
/// `own_affinity` is the affinity that giving that trait sets.
void set_trait(const CheckedApp& app, ActivityInfo& activity, Trait trait, bool present,
               Symbol own_affinity = {});

}  // namespace launchcheck::apps
