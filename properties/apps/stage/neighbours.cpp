#include "properties/apps/stage/neighbours.h"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "properties/apps/judge/checked_app.h"

namespace launchcheck::apps {
namespace {

// More of them would only show the same findings again.
constexpr std::size_t kMostSenders = 3;
constexpr std::size_t kMostRivals = 8;
constexpr std::size_t kMostLookalikes = 3;

AppId install_neighbour(Catalog& catalog, std::string_view name) {
  std::string package = "org.launchcheck." + std::string(name);
  while (catalog.find_app(package)) package += '2';
  return catalog.add(AppInfo{.package = catalog.names.intern(package)});
}

ComponentId add_screen(Catalog& catalog, AppId app, std::string_view name, bool launcher) {
  return catalog.add(ActivityInfo{.app = app,
                                  .name = catalog.names.intern(name),
                                  .task_affinity = catalog[app].package,
                                  .launcher = launcher});
}

void find_declared_neighbours(const CheckedApp& app, Neighbours& neighbours) {
  const Catalog& catalog = app.catalog();
  std::set<Symbol> affinities{app.usual_affinity()};
  for (const ActivityInfo& activity : catalog.activities) {
    if (activity.app == kCheckedApp && activity.task_affinity) {
      affinities.insert(activity.task_affinity);
    }
  }
  for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
    const ComponentId id(i);
    const ActivityInfo& activity = catalog[id];
    if (app.owns(id) || !activity.enabled) continue;
    if (affinities.contains(activity.task_affinity)) {
      if (neighbours.rivals.size() < kMostRivals) neighbours.rivals.push_back(id);
    } else if (activity.launcher && neighbours.senders.size() < kMostSenders) {
      neighbours.senders.push_back(id);
    }
  }
}

/// Those of the icons, then those of the other activities that outsiders can start.
std::vector<Symbol> affinities_worth_copying(const Catalog& catalog) {
  std::vector<Symbol> affinities;
  const auto consider = [&](const ActivityInfo& activity) {
    if (activity.app == kCheckedApp && activity.enabled && activity.exported &&
        activity.task_affinity && affinities.size() < kMostLookalikes &&
        std::ranges::find(affinities, activity.task_affinity) == affinities.end()) {
      affinities.push_back(activity.task_affinity);
    }
  };
  for (const ActivityInfo& activity : catalog.activities) {
    if (activity.launcher) consider(activity);
  }
  for (const IntentFilter& filter : catalog.filters) consider(catalog[filter.component]);
  return affinities;
}

void add_lookalikes(Catalog& catalog, Neighbours& neighbours) {
  const AppId app = install_neighbour(catalog, "lookalike");
  for (const Symbol affinity : affinities_worth_copying(catalog)) {
    const std::size_t count = neighbours.lookalikes.size();
    const std::string name = count == 0 ? "Lookalike" : "Lookalike" + std::to_string(count + 1);
    neighbours.lookalikes.push_back(add_screen(catalog, app, name, true));
    catalog[neighbours.lookalikes.back()].task_affinity = affinity;
  }
}

}  // namespace

Neighbours add_neighbours(Catalog& catalog) {
  Neighbours neighbours{.any_declared = catalog.apps.size() > kBuiltInApps + 1};
  find_declared_neighbours(CheckedApp(catalog), neighbours);
  if (neighbours.senders.empty()) {
    neighbours.caller = add_screen(catalog, install_neighbour(catalog, "other"), "OtherApp", true);
    neighbours.browser =
        add_screen(catalog, install_neighbour(catalog, "browser"), "WebBrowser", true);
  }
  neighbours.picker = add_screen(catalog, install_neighbour(catalog, "picker"), "Picker", false);
  if (!neighbours.any_declared) add_lookalikes(catalog, neighbours);
  return neighbours;
}

ComponentId first_icon_of(const Catalog& catalog, AppId app) {
  const auto found = std::ranges::find_if(catalog.activities, [&](const ActivityInfo& activity) {
    return activity.app == app && activity.launcher && activity.enabled;
  });
  return found == catalog.activities.end() ? ComponentId{}
                                           : ComponentId(found - catalog.activities.begin());
}

}  // namespace launchcheck::apps
