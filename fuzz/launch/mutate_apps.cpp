#include "fuzz/launch/mutate_apps.h"

#include <algorithm>
#include <array>

#include "properties/generator/apps/vocabulary.h"
#include "properties/shrink/uninstall.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::array kActivitySwitches{
    &ActivityInfo::launcher,
    &ActivityInfo::exported,
    &ActivityInfo::enabled,
    &ActivityInfo::no_history,
    &ActivityInfo::no_display,
    &ActivityInfo::allow_task_reparenting,
    &ActivityInfo::clear_task_on_launch,
    &ActivityInfo::finish_on_task_launch,
    &ActivityInfo::always_retain_task_state,
    &ActivityInfo::relinquish_task_identity,
    &ActivityInfo::exclude_from_recents,
    &ActivityInfo::auto_remove_from_recents,
    &ActivityInfo::show_for_all_users,
};

template <typename Enum>
Enum any_up_to(ChoiceSource& choices, Enum last) {
  return static_cast<Enum>(choices.below(static_cast<std::size_t>(last) + 1));
}

Symbol toggled(Symbol current, Symbol other) { return current ? Symbol{} : other; }

void change_activity(ChoiceSource& choices, Catalog& catalog, const Vocabulary& words) {
  enum class Change : std::uint8_t { launch_mode, affinity, document, lock, recents, guard, none };
  const ComponentId id = catalog.target_of(any_declared(choices, catalog));
  ActivityInfo activity = catalog[id];
  const std::array affinities{Symbol{}, words.affinities[0], catalog[activity.app].package,
                              catalog[any_declared(choices, catalog)].task_affinity};
  // The first two take part in the most rules.
  const Change last = choices.one_in(3) ? Change::affinity : Change::guard;
  switch (choices.one_in(2) ? Change::none : any_up_to(choices, last)) {
    case Change::launch_mode:
      activity.launch_mode = any_up_to(choices, LaunchMode::single_instance_per_task);
      break;
    case Change::affinity:
      activity.task_affinity = choices.pick(affinities);
      break;
    case Change::document:
      activity.document_launch_mode = any_up_to(choices, DocumentLaunchMode::never);
      break;
    case Change::lock:
      activity.lock_task_mode = any_up_to(choices, LockTaskMode::if_whitelisted);
      break;
    case Change::recents:
      activity.max_recents = static_cast<std::uint8_t>(choices.below(3));
      break;
    case Change::guard:
      activity.permission = toggled(activity.permission, words.guard);
      break;
    case Change::none: {
      bool& attribute = activity.*choices.pick(kActivitySwitches);
      attribute = !attribute;
    }
  }
  redeclare(catalog, id, activity);
}

void change_app(ChoiceSource& choices, AppInfo& app, const Vocabulary& words) {
  if (choices.one_in(3)) {
    const Symbol permission = choices.pick(words.permissions);
    if (std::erase(app.permissions, permission) == 0) app.permissions.push_back(permission);
  } else if (choices.one_in(3)) {
    app.target_sdk = choices.pick(supported_levels());
  } else if (choices.one_in(2)) {
    app.shared_user_id = toggled(app.shared_user_id, words.shared_user_id);
  } else {
    app.lock_task_allowed = !app.lock_task_allowed;
  }
}

/// The first of `names` that none of `holders` has as its `member`, or none.
template <typename Names, typename Holder>
Symbol unused_name(const Names& names, const std::vector<Holder>& holders,
                   Symbol Holder::* member) {
  for (const Symbol name : names) {
    if (std::ranges::find(holders, name, member) == holders.end()) return name;
  }
  return {};
}

void add_activity(ChoiceSource& choices, Catalog& catalog, const Vocabulary& words) {
  const Symbol name = unused_name(words.activities, catalog.activities, &ActivityInfo::name);
  if (!name) return;
  const Symbol package = unused_name(words.packages, catalog.apps, &AppInfo::package);
  const bool in_new_app = package && choices.one_in(3);
  const AppId app = in_new_app ? catalog.add(AppInfo{.package = package})
                               : catalog[any_declared(choices, catalog)].app;
  catalog.add(ActivityInfo{.app = app,
                           .name = name,
                           .task_affinity = catalog[app].package,
                           .launch_mode = any_up_to(choices, LaunchMode::single_instance_per_task),
                           .launcher = in_new_app});
}

}  // namespace

ComponentId any_declared(ChoiceSource& choices, const Catalog& catalog) {
  return ComponentId(kBuiltInActivities +
                     choices.below(catalog.activities.size() - kBuiltInActivities));
}

void change_attribute(ChoiceSource& choices, Declarations& declared) {
  constexpr std::uint32_t kOddsOfDevice = 30;
  constexpr std::uint32_t kOddsOfApp = 6;
  Catalog& catalog = declared.catalog;
  const Vocabulary words(catalog.names);
  if (choices.one_in(kOddsOfDevice)) {
    declared.settings.overview_cap = 2 + choices.below(3);
  } else if (choices.one_in(kOddsOfApp)) {
    change_app(choices, catalog[catalog[any_declared(choices, catalog)].app], words);
  } else {
    change_activity(choices, catalog, words);
  }
}

void add_declaration(ChoiceSource& choices, Catalog& catalog) {
  constexpr std::size_t kPlentyOfFilters = 4;
  const Vocabulary words(catalog.names);
  const ComponentId subject = any_declared(choices, catalog);
  if (choices.one_in(2)) {
    add_activity(choices, catalog, words);
  } else if (choices.one_in(2)) {
    if (const Symbol name = unused_name(words.aliases, catalog.activities, &ActivityInfo::name)) {
      const ComponentId alias = catalog.add_alias(name, catalog.target_of(subject));
      catalog[alias].launcher = choices.one_in(2);
    }
  } else if (catalog.filters.size() < kPlentyOfFilters) {
    catalog.filters.push_back(choices.pick(words.filters));
    catalog.filters.back().component = subject;
  }
}

}  // namespace launchcheck::fuzz
