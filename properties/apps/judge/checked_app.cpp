#include "properties/apps/judge/checked_app.h"

#include <cstddef>

namespace launchcheck::apps {
namespace {

/// The catalog does not keep an affinity that the `<application>` sets. It shows when no activity
/// has the package's.
Symbol usual_affinity_in(const Catalog& catalog) {
  const Symbol package = catalog[kCheckedApp].package;
  Symbol of_first_icon;
  for (const ActivityInfo& activity : catalog.activities) {
    if (activity.app != kCheckedApp) continue;
    if (activity.task_affinity == package) return package;
    if (activity.launcher && !of_first_icon) of_first_icon = activity.task_affinity;
  }
  return of_first_icon ? of_first_icon : package;
}

}  // namespace

CheckedApp::CheckedApp(const Catalog& catalog)
    : catalog_(&catalog),
      has_icon_(catalog.activities.size()),
      usual_affinity_(usual_affinity_in(catalog)) {
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    const ComponentId id(i);
    if (owns(id) && catalog[id].launcher && catalog[id].enabled) {
      has_icon_[catalog.target_of(id).index()] = true;
    }
  }
}

bool CheckedApp::is_foreign(ComponentId id) const {
  if (owns(id)) return false;
  const Symbol shared = catalog()[kCheckedApp].shared_user_id;
  return !shared || catalog()[catalog()[id].app].shared_user_id != shared;
}

bool CheckedApp::has_own_affinity(ComponentId id) const {
  const Symbol affinity = catalog()[id].task_affinity;
  return affinity && affinity != usual_affinity_;
}

}  // namespace launchcheck::apps
