// Edits of a scenario's declarations that keep its ids consistent.
#pragma once

#include <span>
#include <vector>

#include "properties/scenario.h"
#include "properties/shrink/draft.h"

namespace launchcheck {

/// Replaces an activity's attributes, and those that its aliases have from it.
void redeclare(Catalog& catalog, ComponentId id, const ActivityInfo& activity);

/// The activities and aliases that no step names, directly or through an alias.
std::vector<ComponentId> unnamed_activities(const Catalog& catalog, const Draft& draft);

/// Takes out the `doomed` activities with their aliases, filters and routes. Steps that name one
/// name `heir` instead, or with no heir are dropped. `heir` must stay.
void uninstall_activities(Declarations& declared, Draft& draft, std::span<const ComponentId> doomed,
                          ComponentId heir = {});

/// Takes out an app. Its activities and the steps that name it go to `heir`, or with none go too.
void uninstall_app(Declarations& declared, Draft& draft, AppId doomed, AppId heir = {});

}  // namespace launchcheck
