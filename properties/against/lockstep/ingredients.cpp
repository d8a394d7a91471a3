#include "properties/against/lockstep/ingredients.h"

#include <cstdint>
#include <initializer_list>
#include <span>
#include <utility>

namespace launchcheck {
namespace ingredient {
namespace {

constexpr std::size_t kPerGroup = 32;
static_assert(static_cast<std::size_t>(kLastStepKind) < kPerGroup &&
              static_cast<std::size_t>(kLastTrait) < kPerGroup &&
              static_cast<std::size_t>(kLastTwist) < kPerGroup);
constexpr std::size_t kFirstFlag = 3 * kPerGroup;

std::size_t position(StepKind kind) { return static_cast<std::size_t>(kind); }
std::size_t position(Trait trait) { return kPerGroup + static_cast<std::size_t>(trait); }
std::size_t position(Twist twist) { return (2 * kPerGroup) + static_cast<std::size_t>(twist); }

Ingredients of_flags(Flags flags) { return Ingredients(flags.bits()) << kFirstFlag; }

template <typename Enum>
Ingredients those_present(std::initializer_list<std::pair<Enum, bool>> candidates) {
  Ingredients present;
  for (const auto& [value, is_present] : candidates) present[position(value)] = is_present;
  return present;
}

bool is_built_in(ComponentId id) { return id && id.index() < kBuiltInActivities; }

Ingredients of_options(const StartOptions& options) {
  using enum Twist;
  return those_present<Twist>({{launch_task, static_cast<bool>(options.launch_task)},
                               {in_task, static_cast<bool>(options.in_task)},
                               {sender, options.sender.has_value()},
                               {child, static_cast<bool>(options.child)},
                               {user, options.user.has_value()},
                               {display, options.display.has_value()},
                               {activity_type, options.activity_type != ActivityType::standard},
                               {if_needed, options.if_needed},
                               {overlay, options.overlay},
                               {behind, options.behind},
                               {voice, options.voice},
                               {file_descriptors, options.file_descriptors},
                               {replay_throws, options.replay_throws}});
}

Ingredients of_app(const AppInfo& app) {
  using enum Trait;
  return those_present<Trait>({{target_sdk, app.target_sdk.has_value()},
                               {shared_user_id, static_cast<bool>(app.shared_user_id)},
                               {held_permissions, !app.permissions.empty()},
                               {lock_task_allowed, app.lock_task_allowed}});
}

Ingredients of_activity(const ActivityInfo& info, Symbol package) {
  using enum Trait;
  return those_present<Trait>(
      {{alias, static_cast<bool>(info.target)},
       {single_top, info.launch_mode == LaunchMode::single_top},
       {single_task, info.launch_mode == LaunchMode::single_task},
       {single_instance, info.launch_mode == LaunchMode::single_instance},
       {single_instance_per_task, info.launch_mode == LaunchMode::single_instance_per_task},
       {task_affinity, info.task_affinity != package},
       {document_launch_mode, info.document_launch_mode != DocumentLaunchMode::none},
       {lock_task_mode, info.lock_task_mode != LockTaskMode::normal},
       {max_recents, info.max_recents != 0},
       {permission, static_cast<bool>(info.permission)},
       {not_exported, !info.exported},
       {disabled, !info.enabled},
       {no_history, info.no_history},
       {no_display, info.no_display},
       {allow_task_reparenting, info.allow_task_reparenting},
       {clear_task_on_launch, info.clear_task_on_launch},
       {finish_on_task_launch, info.finish_on_task_launch},
       {always_retain_task_state, info.always_retain_task_state},
       {relinquish_task_identity, info.relinquish_task_identity},
       {exclude_from_recents, info.exclude_from_recents},
       {auto_remove_from_recents, info.auto_remove_from_recents},
       {show_for_all_users, info.show_for_all_users}});
}

}  // namespace
}  // namespace ingredient

Ingredients ingredients_of(const Step& step) {
  using enum Twist;
  using ingredient::is_built_in;
  const Intent& intent = step.start.intent;
  const Caller& from = step.start.from;
  const bool must_name = step.kind == StepKind::recents || step.kind == StepKind::swipe;
  const bool names_platform =
      is_built_in(intent.component) || is_built_in(step.instance.component) ||
      (is_built_in(from.instance.component) && from.instance != Instance{kHomeActivity}) ||
      (step.app && step.app.index() < kBuiltInApps);
  Ingredients found = ingredient::those_present<Twist>(
      {{unsettled, !step.settle},
       {named_instance, from.instance || (step.instance && !must_name)},
       {from_app, from.kind == Caller::Kind::app},
       {from_shell, from.kind == Caller::Kind::shell},
       {request, step.start.request >= 0},
       {action, static_cast<bool>(intent.action)},
       {category, static_cast<bool>(intent.categories)},
       {data, static_cast<bool>(intent.data)},
       {type, static_cast<bool>(intent.type)},
       {implicit, step.kind == StepKind::start && !intent.component},
       {platform_target, names_platform}});
  found.set(ingredient::position(step.kind));
  return found | ingredient::of_options(step.start.options) | ingredient::of_flags(intent.flags);
}

Ingredients ingredients_of(const Declarations& declared) {
  const Catalog& catalog = declared.catalog;
  Ingredients found = ingredient::those_present<Trait>(
      {{Trait::overview_cap, declared.settings.overview_cap.has_value()},
       {Trait::intent_filter, !catalog.filters.empty()}});
  for (const AppInfo& app : std::span(catalog.apps).subspan(kBuiltInApps)) {
    found |= ingredient::of_app(app);
  }
  for (const ActivityInfo& info : std::span(catalog.activities).subspan(kBuiltInActivities)) {
    found |= ingredient::of_activity(info, catalog[info.app].package);
  }
  return found;
}

Ingredients ingredients_of(const Scenario& scenario) {
  Ingredients found = ingredients_of(scenario.declared);
  for (const Step& step : scenario.steps) found |= ingredients_of(step);
  return found;
}

Ingredients ingredients_of(const Features& features) {
  Ingredients found = ingredient::of_flags(features.flags);
  const auto add = [&](auto value) { found.set(ingredient::position(value)); };
  features.steps.for_each(add);
  features.traits.for_each(add);
  features.twists.for_each(add);
  return found;
}

Features without(Features features, const Ingredients& banned) {
  const auto erase_banned = [&](auto& set) {
    const auto before = set;
    before.for_each([&](auto value) { set.set(value, !banned[ingredient::position(value)]); });
  };
  erase_banned(features.steps);
  erase_banned(features.traits);
  erase_banned(features.twists);
  const auto flag_bits = static_cast<std::uint32_t>((banned >> ingredient::kFirstFlag).to_ulong());
  features.flags.remove(Flags(flag_bits));
  return features;
}

}  // namespace launchcheck
