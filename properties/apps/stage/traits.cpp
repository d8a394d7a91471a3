#include "properties/apps/stage/traits.h"

#include <array>
#include <cstddef>

namespace launchcheck::apps {
namespace {

constexpr auto kTraits = std::to_array<TraitInfo>({
    {Trait::no_affinity, "taskAffinity", ""},
    {Trait::clears_task_on_launch, "clearTaskOnLaunch", "true"},
    {Trait::finishes_on_task_launch, "finishOnTaskLaunch", "true"},
    {Trait::no_history, "noHistory", "true"},
    {Trait::allows_reparenting, "allowTaskReparenting", "true"},
    {Trait::single_instance, "launchMode", "singleInstance"},
    {Trait::single_instance_per_task, "launchMode", "singleInstancePerTask"},
    {Trait::single_task, "launchMode", "singleTask"},
    {Trait::always_document, "documentLaunchMode", "always"},
    {Trait::document_into_existing, "documentLaunchMode", "intoExisting"},
    {Trait::own_affinity, "taskAffinity", "own"},
    {Trait::relinquishes_identity, "relinquishTaskIdentity", "true"},
    {Trait::excluded_from_recents, "excludeFromRecents", "true"},
    {Trait::auto_removed_from_recents, "autoRemoveFromRecents", "true"},
    {Trait::never_document, "documentLaunchMode", "never"},
    {Trait::single_top, "launchMode", "singleTop"},
});

/// Calls `visit` with the member that holds the trait, and the value that the trait gives it.
/// `own_affinity` has no one value, so callers handle it.
template <typename Visit>
auto visit_trait(Trait trait, Visit visit) {
  using Info = ActivityInfo;
  switch (trait) {
    case Trait::clears_task_on_launch:
      return visit(&Info::clear_task_on_launch, true);
    case Trait::finishes_on_task_launch:
      return visit(&Info::finish_on_task_launch, true);
    case Trait::no_history:
      return visit(&Info::no_history, true);
    case Trait::allows_reparenting:
      return visit(&Info::allow_task_reparenting, true);
    case Trait::relinquishes_identity:
      return visit(&Info::relinquish_task_identity, true);
    case Trait::excluded_from_recents:
      return visit(&Info::exclude_from_recents, true);
    case Trait::auto_removed_from_recents:
      return visit(&Info::auto_remove_from_recents, true);
    case Trait::single_instance:
      return visit(&Info::launch_mode, LaunchMode::single_instance);
    case Trait::single_instance_per_task:
      return visit(&Info::launch_mode, LaunchMode::single_instance_per_task);
    case Trait::single_task:
      return visit(&Info::launch_mode, LaunchMode::single_task);
    case Trait::single_top:
      return visit(&Info::launch_mode, LaunchMode::single_top);
    case Trait::always_document:
      return visit(&Info::document_launch_mode, DocumentLaunchMode::always);
    case Trait::document_into_existing:
      return visit(&Info::document_launch_mode, DocumentLaunchMode::into_existing);
    case Trait::never_document:
      return visit(&Info::document_launch_mode, DocumentLaunchMode::never);
    case Trait::no_affinity:
    case Trait::own_affinity:
      break;
  }
  return visit(&Info::task_affinity, Symbol{});
}

}  // namespace

std::span<const TraitInfo> all_traits() { return kTraits; }

const TraitInfo& info_of(Trait trait) { return kTraits.at(static_cast<std::size_t>(trait)); }

bool has_trait(const CheckedApp& app, ComponentId id, Trait trait) {
  if (trait == Trait::own_affinity) return app.has_own_affinity(id);
  return visit_trait(trait,
                     [&](auto member, auto value) { return app.catalog()[id].*member == value; });
}

void set_trait(const CheckedApp& app, ActivityInfo& activity, Trait trait, bool present,
               Symbol own_affinity) {
  if (present && trait == Trait::own_affinity) {
    activity.task_affinity = own_affinity;
    return;
  }
  const ActivityInfo defaults{.task_affinity = app.usual_affinity()};
  visit_trait(trait, [&](auto member, auto value) {
    activity.*member = present ? value : defaults.*member;
  });
}

}  // namespace launchcheck::apps
