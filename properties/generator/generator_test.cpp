#include "properties/generator/generator.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace launchcheck {
namespace {

template <typename Enum>
void insert_where_true(EnumSet<Enum>& set, std::initializer_list<std::pair<Enum, bool>> facts) {
  for (const auto& [value, holds] : facts) {
    if (holds) set.insert(value);
  }
}

void note_activity_traits(const ActivityInfo& info, const Catalog& catalog, EnumSet<Trait>& seen) {
  using enum Trait;
  insert_where_true(
      seen, {{alias, static_cast<bool>(info.target)},
             {single_top, info.launch_mode == LaunchMode::single_top},
             {single_task, info.launch_mode == LaunchMode::single_task},
             {single_instance, info.launch_mode == LaunchMode::single_instance},
             {single_instance_per_task, info.launch_mode == LaunchMode::single_instance_per_task},
             {task_affinity, info.task_affinity != catalog[info.app].package},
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

void note_traits(const Generator& generator, EnumSet<Trait>& seen) {
  using enum Trait;
  const Catalog& catalog = generator.catalog();
  insert_where_true(seen, {{overview_cap, generator.settings().overview_cap.has_value()},
                           {intent_filter, !catalog.filters.empty()}});
  for (const AppInfo& app : std::span(catalog.apps).subspan(kBuiltInApps)) {
    insert_where_true(seen, {{target_sdk, app.target_sdk.has_value()},
                             {shared_user_id, static_cast<bool>(app.shared_user_id)},
                             {held_permissions, !app.permissions.empty()},
                             {lock_task_allowed, app.lock_task_allowed}});
  }
  for (const ActivityInfo& info : std::span(catalog.activities).subspan(kBuiltInActivities)) {
    note_activity_traits(info, catalog, seen);
  }
}

void note_twists(const Step& step, EnumSet<Twist>& seen) {
  using enum Twist;
  const auto& [intent, code, from, options] = step.start;
  const bool starts = step.kind == StepKind::start;
  insert_where_true(seen, {{none, true},
                           {unsettled, !step.settle},
                           {named_instance, static_cast<bool>(from.instance)},
                           {from_app, from.kind == Caller::Kind::app},
                           {from_shell, from.kind == Caller::Kind::shell},
                           {request, code != kNoRequest},
                           {action, static_cast<bool>(intent.action)},
                           {category, static_cast<bool>(intent.categories)},
                           {data, static_cast<bool>(intent.data)},
                           {type, static_cast<bool>(intent.type)},
                           {implicit, starts && !intent.component},
                           {platform_target, intent.component.index() < kBuiltInActivities},
                           {launch_task, static_cast<bool>(options.launch_task)},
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

/// Also expects every step to be played.
Features features_used_under(const Features& allowed) {
  Features used;
  Generator generator(allowed);
  Device device(generator.catalog(), Release(kNewestLevel));
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    SeededChoices choices(seed);
    generator.begin_case(choices);
    device.reboot(generator.catalog(), Release(choices.pick(supported_levels())),
                  generator.settings());
    note_traits(generator, used.traits);
    while (!generator.case_is_over()) {
      const Step& step = generator.next_step(choices, device);
      EXPECT_EQ(device.apply(step).status, StepStatus::played) << "seed " << seed;
      used.steps.insert(step.kind);
      used.flags.add(step.start.intent.flags);
      note_twists(step, used.twists);
    }
    used.marathons = used.marathons || generator.steps().size() > 100;
  }
  return used;
}

void expect_to_use_exactly(const Features& allowed) {
  const Features used = features_used_under(allowed);
  EXPECT_EQ(used.steps, allowed.steps);
  EXPECT_EQ(used.flags.bits(), allowed.flags.bits());
  EXPECT_EQ(used.traits, allowed.traits);
  EXPECT_EQ(used.twists, allowed.twists);
  EXPECT_EQ(used.marathons, allowed.marathons);
}

TEST(Generator, ReachesEveryFeatureWithStepsThatCanBePlayed) {
  expect_to_use_exactly(Features::all());
}

TEST(Generator, KeepsToTheFeaturesThatItIsAllowed) {
  Features allowed = Features::of_driver_protocol();
  allowed.steps.erase(StepKind::tap);
  allowed.flags.remove(Flag::clear_top);
  expect_to_use_exactly(allowed);
}

TEST(Generator, MakesACaseOfNoBytesAtAll) {
  Generator generator;
  ByteChoices choices({});
  generator.begin_case(choices);
  Device device(generator.catalog(), Release(kNewestLevel), generator.settings());
  while (!generator.case_is_over()) {
    ASSERT_EQ(device.apply(generator.next_step(choices, device)).status, StepStatus::played);
  }
  EXPECT_FALSE(generator.steps().empty());
}

TEST(Generator, PlaysOnAnyAppsAndThenOnItsOwnAgain) {
  Generator generator;
  SeededChoices choices(1);
  for (const int app_count : {0, 40}) {
    Catalog apps;
    for (int i = 0; i < app_count; ++i) {
      const Symbol name = apps.names.intern("n" + std::to_string(i));
      const AppId app = apps.add(AppInfo{.package = name});
      apps.filters.push_back({.component = apps.add({.app = app, .name = name, .launcher = true})});
    }
    generator.begin_case(choices, apps, {});
    EXPECT_EQ(generator.catalog().activities, apps.activities);
    Device device(generator.catalog(), Release(kNewestLevel));
    while (!generator.case_is_over()) {
      ASSERT_EQ(device.apply(generator.next_step(choices, device)).status, StepStatus::played);
    }
  }
  generator.begin_case(choices);
  EXPECT_EQ(generator.catalog().full_name(ComponentId(kBuiltInActivities)), "com.one/A");
}

}  // namespace
}  // namespace launchcheck
