#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "engine/packages/manifest.h"
#include "engine/packages/names.h"

namespace launchcheck {

// Every catalog starts with the platform's own apps and activities.
inline constexpr AppId kSystemApp{0};
inline constexpr AppId kLauncherApp{1};
inline constexpr std::size_t kBuiltInApps = 2;
inline constexpr ComponentId kHomeActivity{0};
inline constexpr ComponentId kResolverActivity{1};  ///< The chooser between several matches.
inline constexpr std::size_t kBuiltInActivities = 2;

/// The installed apps, the same on every release. Ids count up in the order of declaration.
/// It is plain data: a device reads it when it boots, and only `names` may grow under a device.
struct Catalog {
  Catalog();

  AppId add(AppInfo app);
  ComponentId add(const ActivityInfo& activity);
  /// An alias of `target` with that activity's launch attributes, exported and with no icon.
  ComponentId add_alias(Symbol name, ComponentId target);
  /// Leaves the built-in apps and all names, and keeps the memory for the next apps.
  void uninstall_all();

  AppInfo& operator[](AppId id) { return apps[id.index()]; }
  const AppInfo& operator[](AppId id) const { return apps[id.index()]; }
  ActivityInfo& operator[](ComponentId id) { return activities[id.index()]; }
  const ActivityInfo& operator[](ComponentId id) const { return activities[id.index()]; }

  /// An alias's target, else the component itself.
  [[nodiscard]] ComponentId target_of(ComponentId id) const {
    const ComponentId target = (*this)[id].target;
    return target ? target : id;
  }
  /// Both search in linear time, and give none if there is no such thing.
  [[nodiscard]] AppId find_app(std::string_view package) const;
  [[nodiscard]] ComponentId find_activity(AppId app, std::string_view name) const;
  /// "package/Name".
  [[nodiscard]] std::string full_name(ComponentId id) const;

  Names names;
  std::vector<AppInfo> apps;
  std::vector<ActivityInfo> activities;
  std::vector<IntentFilter> filters;
};

}  // namespace launchcheck
