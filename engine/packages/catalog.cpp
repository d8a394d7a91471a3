#include "engine/packages/catalog.h"

#include <algorithm>
#include <utility>

namespace launchcheck {

Catalog::Catalog() {
  const Symbol launcher = names.intern("com.android.launcher");
  add(AppInfo{.package = names.intern("android")});
  add(AppInfo{.package = launcher});
  add(ActivityInfo{.app = kLauncherApp,
                   .name = names.intern("Home"),
                   .task_affinity = launcher,
                   .launch_mode = LaunchMode::single_task});
  add(ActivityInfo{.app = kSystemApp,
                   .name = names.intern("ResolverActivity"),
                   .document_launch_mode = DocumentLaunchMode::never,
                   .exclude_from_recents = true});
}

AppId Catalog::add(AppInfo app) {
  apps.push_back(std::move(app));
  return AppId(apps.size() - 1);
}

ComponentId Catalog::add(const ActivityInfo& activity) {
  activities.push_back(activity);
  return ComponentId(activities.size() - 1);
}

ComponentId Catalog::add_alias(Symbol name, ComponentId target) {
  ActivityInfo alias = (*this)[target];
  alias.name = name;
  alias.target = target_of(target);
  alias.permission = {};
  alias.launcher = false;
  alias.exported = true;
  alias.enabled = true;
  return add(alias);
}

void Catalog::uninstall_all() {
  apps.resize(kBuiltInApps);
  activities.resize(kBuiltInActivities);
  filters.clear();
}

AppId Catalog::find_app(std::string_view package) const {
  const auto found = std::ranges::find(apps, names.find(package), &AppInfo::package);
  return found == apps.end() ? AppId{} : AppId(found - apps.begin());
}

ComponentId Catalog::find_activity(AppId app, std::string_view name) const {
  const Symbol symbol = names.find(name);
  const auto found = std::ranges::find_if(activities, [&](const ActivityInfo& activity) {
    return activity.app == app && activity.name == symbol;
  });
  return found == activities.end() ? ComponentId{} : ComponentId(found - activities.begin());
}

std::string Catalog::full_name(ComponentId id) const {
  const ActivityInfo& activity = (*this)[id];
  return std::string(names[(*this)[activity.app].package]).append("/").append(names[activity.name]);
}

}  // namespace launchcheck
