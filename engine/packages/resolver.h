#pragma once

#include "engine/packages/catalog.h"
#include "engine/packages/intent.h"

namespace launchcheck {

/// Whether `filter` takes the intent's action, categories, data and type.
bool matches(const Names& names, const IntentFilter& filter, const Intent& intent);

/// The activity that an implicit intent starts: none, the one match, the match of the highest
/// priority, or `kResolverActivity` when the user has to choose.
ComponentId resolve_implicit(const Catalog& catalog, const Intent& intent);

/// Whether a filter of the explicit intent's activity takes it with category VOICE added.
bool supports_voice(const Catalog& catalog, const Intent& intent);

}  // namespace launchcheck
