#include "engine/services/packages.h"

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace launchcheck {
namespace {

constexpr int kUidBitsPerUser = 16;

std::string_view simple_permission_name(std::string_view name) {
  constexpr std::string_view kPrefix = "android.permission.";
  return name.starts_with(kPrefix) ? name.substr(kPrefix.size()) : name;
}

AppId uid_owner_of(const Catalog& catalog, AppId app) {
  const Symbol shared = catalog[app].shared_user_id;
  if (!shared) return app;
  return AppId(std::ranges::find(catalog.apps, shared, &AppInfo::shared_user_id) -
               catalog.apps.begin());
}

void grant(InstalledApp& app, std::string_view permission) {
  app.may_stop_app_switches |= permission == "STOP_APP_SWITCHES";
  app.may_start_from_background |=
      permission == "START_ACTIVITIES_FROM_BACKGROUND" || permission == "SYSTEM_ALERT_WINDOW";
  app.may_start_any_activity |= permission == "START_ANY_ACTIVITY";
  app.may_name_tasks |= permission == "START_TASKS_FROM_RECENTS";
  app.may_cross_users |= permission == "INTERACT_ACROSS_USERS_FULL";
}

LaunchMode launch_mode_of(const System& sys, const ActivityInfo& info) {
  const bool unknown = info.launch_mode == LaunchMode::single_instance_per_task &&
                       !sys.has(Rule::single_instance_per_task);
  return unknown ? LaunchMode::standard : info.launch_mode;
}

Affinity affinity_of(const System& sys, const ActivityInfo& info, const ActivityRecord& activity) {
  Affinity affinity{info.task_affinity};
  if (!affinity) return affinity;
  if (sys.has(Rule::uid_affinity)) affinity.uid = activity.uid;
  if (activity.launch_mode == LaunchMode::single_instance &&
      sys.has(Rule::single_instance_own_affinity)) {
    affinity.only_for = activity.real_component;
  }
  return affinity;
}

}  // namespace

void install_apps(System& sys) {
  const Catalog& catalog = *sys.catalog;
  sys.apps.assign(catalog.apps.size(), {});
  for (std::size_t index = 0; index < catalog.apps.size(); ++index) {
    const AppId owner = sys.apps[index].uid_owner = uid_owner_of(catalog, AppId(index));
    // Permissions are granted to a uid, so apps that share one share them.
    for (const Symbol permission : catalog.apps[index].permissions) {
      grant(sys.apps[owner.index()], simple_permission_name(catalog.names[permission]));
    }
  }
  sys.any_reparenting =
      std::ranges::any_of(catalog.activities, &ActivityInfo::allow_task_reparenting);
}

Uid uid_of(const System& sys, AppId app, UserId user) {
  return Uid((static_cast<std::size_t>(user) << kUidBitsPerUser) +
             sys.apps[app.index()].uid_owner.index());
}

Principal principal_of(const System& sys, AppId app, UserId user) {
  return {app, user, uid_of(sys, app, user)};
}

bool holds(const System& sys, const Principal& principal, bool InstalledApp::* privilege) {
  if (!principal.app || principal.app == kSystemApp) return true;
  return sys.apps[sys.apps[principal.app.index()].uid_owner.index()].*privilege;
}

bool holds_permission(const System& sys, const Principal& principal, Symbol permission) {
  if (!principal.app) return false;
  const Catalog& catalog = *sys.catalog;
  const auto is_it = [&](Symbol held) {
    return held == permission || simple_permission_name(catalog.names[held]) ==
                                     simple_permission_name(catalog.names[permission]);
  };
  const AppId owner = sys.apps[principal.app.index()].uid_owner;
  for (std::size_t app = owner.index(); app < catalog.apps.size(); ++app) {
    if (sys.apps[app].uid_owner == owner &&
        std::ranges::any_of(catalog.apps[app].permissions, is_it)) {
      return true;
    }
  }
  return false;
}

ApiLevel target_sdk_of(const System& sys, AppId app) {
  return (*sys.catalog)[app].target_sdk.value_or(sys.release.level());
}

DocumentLaunchMode document_mode_of(const System& sys, const ActivityRecord& activity) {
  const ActivityInfo& info = sys.info(activity);
  const bool lost = info.target && !sys.has(Rule::alias_inherits_document_mode);
  return lost ? DocumentLaunchMode::none : info.document_launch_mode;
}

ActivityRecord record_for(const System& sys, const Intent& intent, UserId user) {
  const ActivityInfo& info = (*sys.catalog)[intent.component];
  const ComponentId target = info.target ? info.target : intent.component;
  ActivityRecord activity{.instance = {target},
                          .real_component = target,
                          .user = user,
                          .launch_mode = launch_mode_of(sys, info),
                          .show_for_all_users = info.show_for_all_users,
                          .intent = intent,
                          .app = info.app,
                          .uid = uid_of(sys, info.app, user)};
  if (activity.launch_mode <= LaunchMode::single_top && sys.has(Rule::alias_keeps_name)) {
    activity.real_component = intent.component;
  }
  if (target == kHomeActivity) activity.type = ActivityType::home;
  if (info.exclude_from_recents) activity.intent.flags.add(Flag::exclude_from_recents);
  activity.affinity = affinity_of(sys, info, activity);
  return activity;
}

}  // namespace launchcheck
