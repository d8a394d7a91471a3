#pragma once

#include <vector>

#include "formats/dex/flow/value.h"
#include "formats/dex/routes.h"

namespace launchcheck::dex {

/// Where in the app an intent leads.
struct Targets {
  /// The flags, and whichever of the action, categories, data and type are known.
  Intent intent;
  std::vector<ComponentId> components;  ///< Empty if it leaves the app, or `is_any`.
  bool is_any = false;
  bool is_certain = true;
};

/// Interns the intent's strings in the catalog.
Targets find_targets(const Values& values, ValueId intent, const AppCode& code, Catalog& catalog);

}  // namespace launchcheck::dex
