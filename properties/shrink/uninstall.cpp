#include "properties/shrink/uninstall.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace launchcheck {
namespace {

/// Gives old ids their new values, and notes when one has none.
template <typename AnyId>
class Renumbering {
 public:
  /// Closes the gaps that the entries marked in `goes` leave in `table`.
  template <typename Entry>
  Renumbering(std::vector<Entry>& table, const std::vector<bool>& goes) : new_ids_(table.size()) {
    std::vector<Entry> kept;
    for (std::size_t i = 0; i < table.size(); ++i) {
      if (goes[i]) continue;
      new_ids_[i] = AnyId(kept.size());
      kept.push_back(std::move(table[i]));
    }
    table = std::move(kept);
  }

  void redirect(AnyId from, AnyId to) { new_ids_[from.index()] = new_ids_[to.index()]; }

  void update(AnyId& id) {
    if (!id) return;
    id = new_ids_[id.index()];
    lost_ = lost_ || !id;
  }

  /// Calls `update_ids` with each item, and erases those that had an id which is gone.
  template <typename Item, typename UpdateIds>
  void update_or_erase(std::vector<Item>& items, UpdateIds update_ids) {
    std::vector<Item> kept;
    for (Item& item : items) {
      lost_ = false;
      update_ids(item);
      if (!lost_) kept.push_back(std::move(item));
    }
    items = std::move(kept);
  }

 private:
  std::vector<AnyId> new_ids_;
  bool lost_ = false;
};

}  // namespace

void redeclare(Catalog& catalog, ComponentId id, const ActivityInfo& activity) {
  catalog[id] = activity;
  for (ActivityInfo& alias : catalog.activities) {
    if (alias.target != id) continue;
    const ActivityInfo own = std::exchange(alias, activity);
    alias.name = own.name;
    alias.target = own.target;
    alias.permission = own.permission;
    alias.launcher = own.launcher;
    alias.exported = own.exported;
    alias.enabled = own.enabled;
  }
}

std::vector<ComponentId> unnamed_activities(const Catalog& catalog, const Draft& draft) {
  std::vector<bool> named(catalog.activities.size());
  const auto name = [&](ComponentId id) {
    if (id) named[id.index()] = named[catalog.target_of(id).index()] = true;
  };
  for (DraftStep drafted : draft) {
    name(drafted.step.start.intent.component);
    for_each_named_instance(drafted.step,
                            [&](Instance instance, bool) { name(instance.component); });
  }
  std::vector<ComponentId> unnamed;
  for (std::size_t i = kBuiltInActivities; i < named.size(); ++i) {
    if (!named[i]) unnamed.emplace_back(i);
  }
  return unnamed;
}

void uninstall_activities(Declarations& declared, Draft& draft, std::span<const ComponentId> doomed,
                          ComponentId heir) {
  Catalog& catalog = declared.catalog;
  std::vector<bool> goes(catalog.activities.size());
  for (const ComponentId id : doomed) goes[id.index()] = true;
  for (std::size_t i = 0; i < goes.size(); ++i) {
    if (goes[catalog.target_of(ComponentId(i)).index()]) goes[i] = true;
  }

  Renumbering<ComponentId> ids(catalog.activities, goes);
  for (ActivityInfo& activity : catalog.activities) ids.update(activity.target);
  ids.update_or_erase(catalog.filters, [&](IntentFilter& filter) { ids.update(filter.component); });
  ids.update_or_erase(declared.routes, [&](Route& route) {
    ids.update(route.from);
    ids.update(route.start.intent.component);
  });

  for (std::size_t i = 0; heir && i < goes.size(); ++i) {
    if (goes[i]) ids.redirect(ComponentId(i), heir);
  }
  ids.update_or_erase(draft, [&](DraftStep& drafted) {
    ids.update(drafted.step.start.intent.component);
    for_each_named_instance(drafted.step, [&](Instance& instance, bool) {
      ids.update(instance.component);
      if (instance) instance.component = catalog.target_of(instance.component);
    });
  });
}

void uninstall_app(Declarations& declared, Draft& draft, AppId doomed, AppId heir) {
  Catalog& catalog = declared.catalog;
  std::vector<ComponentId> orphans;
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    ActivityInfo& activity = catalog.activities[i];
    if (activity.app != doomed) continue;
    if (!heir) {
      orphans.emplace_back(i);
    } else if (activity.task_affinity == catalog[doomed].package) {
      activity.task_affinity = catalog[heir].package;
    }
  }
  uninstall_activities(declared, draft, orphans);

  std::vector<bool> goes(catalog.apps.size());
  goes[doomed.index()] = true;
  Renumbering<AppId> ids(catalog.apps, goes);
  ids.update_or_erase(declared.routes, [&](Route& route) { ids.update(route.app); });
  ids.update_or_erase(declared.fully_routed, [&](AppId& app) { ids.update(app); });

  if (heir) ids.redirect(doomed, heir);
  for (ActivityInfo& activity : catalog.activities) ids.update(activity.app);
  ids.update_or_erase(draft, [&](DraftStep& drafted) {
    Start& start = drafted.step.start;
    ids.update(drafted.step.app);
    ids.update(start.from.app);
    if (start.options.sender) ids.update(start.options.sender->app);
  });
}

}  // namespace launchcheck
