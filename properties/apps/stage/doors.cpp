#include "properties/apps/stage/doors.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace launchcheck::apps {
namespace {

/// The last words of the platform's actions whose callers expect to be returned to.
constexpr auto kPickerActions = std::to_array<std::string_view>(
    {"APPLICATION_PREFERENCES", "APPWIDGET_CONFIGURE", "ATTACH_DATA", "CREATE_DOCUMENT",
     "CREATE_SHORTCUT", "CROP", "EDIT", "GET_CONTENT", "IMAGE_CAPTURE", "INSERT", "OPEN_DOCUMENT",
     "PICK", "PROCESS_TEXT", "RINGTONE_PICKER", "SEARCH", "SET_WALLPAPER", "VIDEO_CAPTURE"});

DoorKind kind_of_action(std::string_view action) {
  if (action == "android.intent.action.VIEW") return DoorKind::link;
  if (action == "android.intent.action.SEND" || action == "android.intent.action.SEND_MULTIPLE") {
    return DoorKind::share;
  }
  const bool is_platforms = action.starts_with("android.") || action.starts_with("com.android.");
  const std::string_view last_word = action.substr(action.rfind('.') + 1);
  const bool picks = std::ranges::find(kPickerActions, last_word) != kPickerActions.end();
  return is_platforms && picks ? DoorKind::picker : DoorKind::signal;
}

/// A path that the simple glob matches.
std::string sample_of_pattern(std::string_view pattern) {
  std::string path;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const bool escaped = pattern[i] == '\\' && i + 1 < pattern.size();
    if (escaped) ++i;
    path += pattern[i] == '.' && !escaped ? 'x' : pattern[i];
    if (i + 1 < pattern.size() && pattern[i + 1] == '*') ++i;
  }
  if (path.starts_with('x')) path.front() = '/';
  return path;
}

std::string sample_path(const Names& names, const IntentFilter& filter) {
  if (!filter.paths.empty()) return std::string(names[filter.paths.front()]);
  if (!filter.path_prefixes.empty()) return std::string(names[filter.path_prefixes.front()]);
  if (!filter.path_patterns.empty()) return sample_of_pattern(names[filter.path_patterns.front()]);
  if (!filter.path_suffixes.empty()) return "/x" + std::string(names[filter.path_suffixes.front()]);
  return "/";
}

Symbol sample_uri(Names& names, const IntentFilter& filter) {
  if (filter.schemes.empty()) return {};
  std::string host(filter.hosts.empty() ? "*" : names[filter.hosts.front()]);
  if (host.starts_with('*')) host.replace(0, 1, host.starts_with("*.") ? "www" : "example.com");
  return names.intern(std::string(names[filter.schemes.front()]) + "://" + host +
                      sample_path(names, filter));
}

Symbol sample_type(Names& names, const IntentFilter& filter) {
  if (filter.mime_types.empty()) return {};
  const Symbol type = filter.mime_types.front();
  return names[type] == "*/*" ? names.intern("text/plain") : type;
}

Door door_through(Names& names, const IntentFilter& filter, Symbol action) {
  Door door{kind_of_action(names[action]), {.component = filter.component, .action = action}};
  door.intent.data = sample_uri(names, filter);
  door.intent.type = sample_type(names, filter);
  const auto& categories = filter.categories;
  if (door.kind == DoorKind::link &&
      std::ranges::find(categories, symbols::kCategoryBrowsable) != categories.end()) {
    door.intent.categories = names.intern_categories({symbols::kCategoryBrowsable});
  }
  return door;
}

bool is_open(const ActivityInfo& activity) { return activity.exported && activity.enabled; }

}  // namespace

std::vector<Door> find_doors(Catalog& catalog) {
  std::vector<Door> doors;
  std::set<std::pair<ComponentId, DoorKind>> known;
  std::vector<bool> has_door(catalog.activities.size());
  for (const IntentFilter& filter : catalog.filters) {
    if (!is_open(catalog[filter.component])) continue;
    for (const Symbol action : filter.actions) {
      if (action == symbols::kActionMain) continue;
      const Door door = door_through(catalog.names, filter, action);
      if (known.emplace(filter.component, door.kind).second) {
        doors.push_back(door);
      }
      has_door[catalog.target_of(filter.component).index()] = true;
    }
  }
  for (std::size_t i = 0; i < has_door.size(); ++i) {
    const ComponentId id(i);
    if (catalog[id].launcher) has_door[catalog.target_of(id).index()] = true;
  }
  for (std::size_t i = kBuiltInActivities; i < has_door.size(); ++i) {
    const ComponentId id(i);
    if (is_open(catalog[id]) && !has_door[catalog.target_of(id).index()]) {
      doors.push_back({DoorKind::bare, {.component = id}});
    }
  }
  return doors;
}

}  // namespace launchcheck::apps
