// A manifest can read differently on each release, as when its launchMode is a resource.
#pragma once

#include <vector>

#include "properties/apps/check_apps.h"

namespace launchcheck {

/// The apps as they are from one level up to the next form's.
struct AppsSince {
  ApiLevel first_level = kOldestLevel;
  Declarations declared;
};

/// Checks each form, oldest first, on its own levels, and joins findings that have one cause.
/// `options.observed` is in the ids of the last form.
Report check_app_forms(std::vector<AppsSince> forms, const AppCheckOptions& options);

}  // namespace launchcheck
