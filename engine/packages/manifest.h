// What an app's manifest declares, with defaults already inherited and names interned.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/base/id.h"
#include "engine/packages/intent.h"
#include "engine/packages/names.h"
#include "engine/release/release.h"

namespace launchcheck {

using AppId = Id<struct AppTag>;

// The enumerators have the numbers that compiled manifests use.
enum class LaunchMode : std::uint8_t {
  standard,
  single_top,
  single_task,
  single_instance,
  single_instance_per_task,
};
enum class DocumentLaunchMode : std::uint8_t { none, into_existing, always, never };
enum class LockTaskMode : std::uint8_t { normal, never, always, if_whitelisted };

struct AppInfo {
  Symbol package;
  std::optional<ApiLevel> min_sdk;     ///< Only chooses the levels to check.
  std::optional<ApiLevel> target_sdk;  ///< By default the level being run.
  Symbol shared_user_id;
  std::vector<Symbol> permissions;  ///< Held. "android.permission." may be left off.
  bool lock_task_allowed = false;   ///< A device owner has allow-listed it for lock task.

  friend bool operator==(const AppInfo&, const AppInfo&) = default;
};

/// An `<activity>`, or an `<activity-alias>`, which repeats its target's launch attributes.
struct ActivityInfo {
  AppId app;
  Symbol name;           ///< The class: what follows the slash in `package/Name`.
  ComponentId target;    ///< None unless this is an alias.
  Symbol task_affinity;  ///< None is no affinity. The default, the package, must be filled in.
  Symbol permission;
  LaunchMode launch_mode = LaunchMode::standard;
  DocumentLaunchMode document_launch_mode = DocumentLaunchMode::none;
  LockTaskMode lock_task_mode = LockTaskMode::normal;
  std::uint8_t max_recents = 0;  ///< 0 is the device's default.
  bool launcher = false;         ///< Has the MAIN/LAUNCHER filter, which is not among the filters.
  bool exported = true;
  bool enabled = true;
  bool no_history = false;
  bool no_display = false;  ///< Has Theme.NoDisplay.
  bool allow_task_reparenting = false;
  bool clear_task_on_launch = false;
  bool finish_on_task_launch = false;
  bool always_retain_task_state = false;
  bool relinquish_task_identity = false;
  bool exclude_from_recents = false;
  bool auto_remove_from_recents = false;
  bool show_for_all_users = false;

  friend bool operator==(const ActivityInfo&, const ActivityInfo&) = default;
};

struct IntentFilter {
  ComponentId component;
  int priority = 0;
  std::vector<Symbol> actions;
  std::vector<Symbol> categories;
  std::vector<Symbol> schemes;
  std::vector<Symbol> hosts;  ///< "host" or "host:port". A leading `*` matches any prefix.
  std::vector<Symbol> paths;
  std::vector<Symbol> path_prefixes;
  std::vector<Symbol> path_suffixes;
  std::vector<Symbol> path_patterns;  ///< PatternMatcher's simple globs.
  std::vector<Symbol> mime_types;

  friend bool operator==(const IntentFilter&, const IntentFilter&) = default;
};

}  // namespace launchcheck
