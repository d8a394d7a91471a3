#include "properties/generator/apps/app_generator.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace launchcheck {
namespace {

constexpr std::size_t kMaxFilters = 3;

constexpr std::array<std::pair<Trait, LaunchMode>, 4> kModeTraits{{
    {Trait::single_top, LaunchMode::single_top},
    {Trait::single_task, LaunchMode::single_task},
    {Trait::single_instance, LaunchMode::single_instance},
    {Trait::single_instance_per_task, LaunchMode::single_instance_per_task},
}};

// What takes part in many rules comes up more often than what only refuses a start.
constexpr auto kAttributeWeights = std::to_array<Weighted<Trait>>({
    {Trait::allow_task_reparenting, 6},
    {Trait::document_launch_mode, 4},
    {Trait::no_history, 3},
    {Trait::clear_task_on_launch, 2},
    {Trait::finish_on_task_launch, 2},
    {Trait::relinquish_task_identity, 2},
    {Trait::exclude_from_recents, 2},
    {Trait::show_for_all_users, 2},
    {Trait::lock_task_mode},
    {Trait::max_recents},
    {Trait::permission},
    {Trait::not_exported},
    {Trait::disabled},
    {Trait::no_display},
    {Trait::always_retain_task_state},
    {Trait::auto_remove_from_recents},
});

constexpr auto kAppTraitWeights = std::to_array<Weighted<Trait>>({
    {Trait::alias, 3},
    {Trait::held_permissions, 2},
    {Trait::overview_cap},
    {Trait::target_sdk},
    {Trait::shared_user_id},
    {Trait::lock_task_allowed},
    {Trait::intent_filter},
});

// Either side of each level at which a target changes a rule.
constexpr std::array kTargetLevels{ApiLevel{23}, ApiLevel{24}, ApiLevel{27}, ApiLevel{28},
                                   ApiLevel{30}, ApiLevel{34}, ApiLevel{35}};

template <std::size_t Count>
Deck<Trait> deck_of_allowed(const std::array<Weighted<Trait>, Count>& weights,
                            const EnumSet<Trait>& allowed) {
  Deck<Trait> deck;
  for (const auto& [trait, copies] : weights) {
    if (allowed.contains(trait)) deck.add(trait, copies);
  }
  return deck;
}

bool ActivityInfo::* switch_of(Trait trait) {
  switch (trait) {
    case Trait::no_history:
      return &ActivityInfo::no_history;
    case Trait::no_display:
      return &ActivityInfo::no_display;
    case Trait::allow_task_reparenting:
      return &ActivityInfo::allow_task_reparenting;
    case Trait::clear_task_on_launch:
      return &ActivityInfo::clear_task_on_launch;
    case Trait::finish_on_task_launch:
      return &ActivityInfo::finish_on_task_launch;
    case Trait::always_retain_task_state:
      return &ActivityInfo::always_retain_task_state;
    case Trait::relinquish_task_identity:
      return &ActivityInfo::relinquish_task_identity;
    case Trait::exclude_from_recents:
      return &ActivityInfo::exclude_from_recents;
    case Trait::auto_remove_from_recents:
      return &ActivityInfo::auto_remove_from_recents;
    default:
      assert(trait == Trait::show_for_all_users);
      return &ActivityInfo::show_for_all_users;
  }
}

}  // namespace

AppGenerator::AppGenerator(const EnumSet<Trait>& allowed)
    : words_(catalog_.names),
      allowed_(allowed),
      all_attributes_(deck_of_allowed(kAttributeWeights, allowed)),
      all_app_traits_(deck_of_allowed(kAppTraitWeights, allowed)),
      spare_filters_(kMaxFilters) {
  for (const auto& [trait, mode] : kModeTraits) {
    if (allowed.contains(trait)) all_modes_.add(mode);
  }
}

void AppGenerator::install(ChoiceSource& choices, const EnumSet<Trait>& needed) {
  uninstall();
  deal_traits(choices, needed);
  settings_ = {};
  if (app_traits_.contains(Trait::overview_cap)) settings_.overview_cap = 2 + choices.below(3);

  const std::size_t apps = 1 + choices.below(kMaxGeneratedApps);
  std::size_t spare_activities = 1 + choices.below(kMaxGeneratedActivities - apps);
  for (std::size_t i = 0; i < apps; ++i) {
    const AppId app = add_app(choices);
    const std::size_t more =
        i + 1 == apps ? spare_activities : spare_activities - choices.below(spare_activities);
    spare_activities -= more;
    for (std::size_t j = 0; j <= more; ++j) add_activity(choices, app, j == 0);
  }
  if (app_traits_.contains(Trait::alias)) add_aliases(choices);
  if (app_traits_.contains(Trait::intent_filter)) add_filters(choices);
}

void AppGenerator::adopt(const Catalog& apps, const Settings& settings) {
  catalog_ = apps;
  settings_ = settings;
  words_ = Vocabulary(catalog_.names);
}

void AppGenerator::uninstall() {
  // Adopted apps may have more lists than there is room to keep.
  catalog_.apps.resize(std::min(catalog_.apps.size(), kBuiltInApps + kMaxGeneratedApps));
  catalog_.filters.resize(std::min(catalog_.filters.size(), kMaxFilters));
  for (std::size_t i = kBuiltInApps; i < catalog_.apps.size(); ++i) {
    spare_permissions_[i - kBuiltInApps] = std::move(catalog_.apps[i].permissions);
  }
  std::ranges::move(catalog_.filters, spare_filters_.begin());
  catalog_.uninstall_all();
}

void AppGenerator::deal_traits(ChoiceSource& choices, const EnumSet<Trait>& needed) {
  modes_.clear();
  modes_.add(LaunchMode::standard, 2);
  modes_.deal(all_modes_, choices.below(4), choices);
  attributes_.clear();
  attributes_.deal(all_attributes_, choices.below(4), choices);
  app_traits_ = {};
  for (std::size_t count = choices.below(3); count > 0 && !all_app_traits_.empty(); --count) {
    app_traits_.insert(choices.pick(all_app_traits_));
  }
  if (allowed_.contains(Trait::task_affinity) && choices.one_in(2)) {
    app_traits_.insert(Trait::task_affinity);
  }
  needed.for_each([&](Trait trait) {
    if (all_attributes_.contains(trait)) attributes_.add(trait);
    if (allowed_.contains(trait)) app_traits_.insert(trait);
  });
}

AppId AppGenerator::add_app(ChoiceSource& choices) {
  const std::size_t position = catalog_.apps.size() - kBuiltInApps;
  const auto has = [&](Trait trait) { return app_traits_.contains(trait) && !choices.one_in(3); };
  AppInfo app{.package = words_.packages[position],
              .permissions = std::move(spare_permissions_[position])};
  app.permissions.clear();
  if (has(Trait::held_permissions)) app.permissions.push_back(choices.pick(words_.permissions));
  if (has(Trait::target_sdk)) app.target_sdk = choices.pick(kTargetLevels);
  if (has(Trait::shared_user_id)) app.shared_user_id = words_.shared_user_id;
  app.lock_task_allowed = has(Trait::lock_task_allowed);
  return catalog_.add(std::move(app));
}

void AppGenerator::add_activity(ChoiceSource& choices, AppId app, bool is_first) {
  ActivityInfo activity{.app = app,
                        .name = words_.activities[catalog_.activities.size() - kBuiltInActivities],
                        .task_affinity = catalog_[app].package,
                        .launch_mode = choices.pick(modes_)};
  if (app_traits_.contains(Trait::task_affinity) && choices.one_in(2)) {
    activity.task_affinity = other_affinity(choices);
  }
  activity.launcher = is_first || choices.one_in(4);
  // One draw says which of the case's attributes it has, a bit for each.
  const std::uint32_t chosen = choices.below(std::size_t{1} << attributes_.size());
  for (std::size_t i = 0; i < attributes_.size(); ++i) {
    if (((chosen >> i) & 1U) != 0) give(attributes_[i], activity, choices);
  }
  catalog_.add(activity);
}

void AppGenerator::give(Trait trait, ActivityInfo& activity, ChoiceSource& choices) const {
  switch (trait) {
    case Trait::document_launch_mode:
      activity.document_launch_mode = static_cast<DocumentLaunchMode>(1 + choices.below(3));
      break;
    case Trait::lock_task_mode:
      activity.lock_task_mode = static_cast<LockTaskMode>(1 + choices.below(3));
      break;
    case Trait::max_recents:
      activity.max_recents = static_cast<std::uint8_t>(1 + choices.below(2));
      break;
    // The launcher shows no icon for what it cannot start.
    case Trait::permission:
      if (!activity.launcher) activity.permission = words_.guard;
      break;
    case Trait::not_exported:
      activity.exported = activity.launcher;
      break;
    case Trait::disabled:
      activity.enabled = activity.launcher;
      break;
    default:
      activity.*switch_of(trait) = true;
  }
}

Symbol AppGenerator::other_affinity(ChoiceSource& choices) const {
  const std::array affinities{words_.affinities[0], words_.affinities[0],
                              words_.affinities[1], Symbol{},
                              words_.packages[0],   words_.packages[1]};
  return choices.pick(affinities);
}

ComponentId AppGenerator::any_component(ChoiceSource& choices) const {
  return ComponentId(kBuiltInActivities +
                     choices.below(catalog_.activities.size() - kBuiltInActivities));
}

void AppGenerator::add_aliases(ChoiceSource& choices) {
  const std::size_t count = 1 + choices.below(kMaxGeneratedAliases);
  for (std::size_t i = 0; i < count; ++i) {
    const ComponentId target = catalog_.target_of(any_component(choices));
    const ComponentId alias = catalog_.add_alias(words_.aliases[i], target);
    catalog_[alias].launcher = choices.one_in(2);
  }
}

void AppGenerator::add_filters(ChoiceSource& choices) {
  const std::size_t count = 1 + choices.below(kMaxFilters);
  for (std::size_t i = 0; i < count; ++i) {
    IntentFilter& filter = spare_filters_[i];
    filter = words_.filters[choices.below(words_.filters.size())];
    filter.component = any_component(choices);
    catalog_.filters.push_back(std::move(filter));
  }
}

}  // namespace launchcheck
