#pragma once

#include "engine/packages/catalog.h"
#include "formats/app/manifest/values.h"

namespace launchcheck::app_input {

/// Adds the `<intent-filter>` children of an activity or alias to the catalog, and sets its
/// `launcher`. Returns whether it has any filter that Android keeps.
bool install_filters(const Element& component, ComponentId id, Values& values, Catalog& catalog);

}  // namespace launchcheck::app_input
