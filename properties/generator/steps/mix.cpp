#include "properties/generator/steps/mix.h"

#include <array>

namespace launchcheck {
namespace {

constexpr auto kKindWeights = std::to_array<Weighted<StepKind>>({
    {StepKind::start, 4},
    {StepKind::tap, 6},
    {StepKind::back, 5},
    {StepKind::home, 6},
    {StepKind::finish, 7},
    {StepKind::wait, 4},
    {StepKind::recents, 4},
    {StepKind::move_task_to_back, 3},
    {StepKind::switch_user, 3},
    {StepKind::lock_task, 2},
    {StepKind::kill, 2},
    {StepKind::swipe, 2},
    {StepKind::stop_app_switches, 2},
    {StepKind::finish_affinity, 2},
    {StepKind::finish_and_remove_task},
    {StepKind::resume_app_switches},
    {StepKind::unlock_task},
    {StepKind::force_stop},
    {StepKind::split_screen},
    {StepKind::unsplit_screen},
    {StepKind::monitor},
});

// Flags that only mean something together are dealt together too.
constexpr auto kFlagWeights = std::to_array<Weighted<Flags>>({
    {Flag::new_task, 10},
    {Flag::clear_top, 7},
    {Flag::single_top, 5},
    {Flag::new_task | Flag::multiple_task, 5},
    {Flag::new_task | Flag::clear_task, 4},
    {Flag::new_task | Flag::reset_task_if_needed, 4},
    {Flag::reorder_to_front, 4},
    {Flag::new_document, 4},
    {Flag::forward_result, 3},
    {Flag::new_task | Flag::task_on_home, 2},
    {Flag::new_task | Flag::launch_adjacent},
    {Flag::no_history, 2},
    {Flag::multiple_task},
    {Flag::clear_task},
    {Flag::reset_task_if_needed},
    {Flag::task_on_home},
    {Flag::launch_adjacent},
    {Flag::exclude_from_recents},
    {Flag::previous_is_top},
    {Flag::retain_in_recents},
    {Flag::launched_from_history},
    {Flag::brought_to_front},
    {Flag::no_user_action},
    {Flag::no_animation},
});

constexpr auto kTwistWeights = std::to_array<Weighted<Twist>>({
    {Twist::request, 9},
    {Twist::unsettled, 9},
    {Twist::named_instance, 9},
    {Twist::from_app, 6},
    {Twist::from_shell, 3},
    {Twist::data, 3},
    {Twist::category, 2},
    {Twist::implicit, 2},
    {Twist::launch_task, 2},
    {Twist::in_task, 2},
    {Twist::user, 2},
    {Twist::display, 2},
    {Twist::action},
    {Twist::type},
    {Twist::platform_target},
    {Twist::sender},
    {Twist::child},
    {Twist::activity_type},
    {Twist::if_needed},
    {Twist::overlay},
    {Twist::behind},
    {Twist::voice},
    {Twist::file_descriptors},
    {Twist::replay_throws},
});

/// Features that some part of the platform needs all at once, which chance alone seldom deals.
struct Theme {
  Deck<StepKind, 6> kinds;
  Deck<Flags, 6> flags;
  Deck<Twist, 6> twists;
  EnumSet<Trait> traits;
};

constexpr auto kThemes = std::to_array<Theme>({
    // The app-switch gate and its queue.
    {.kinds = {StepKind::home, StepKind::home, StepKind::wait, StepKind::wait},
     .twists = {Twist::from_app, Twist::from_app, Twist::named_instance}},
    {.kinds = {StepKind::stop_app_switches, StepKind::stop_app_switches, StepKind::wait},
     .twists = {Twist::from_app, Twist::named_instance, Twist::named_instance}},
    // Results.
    {.kinds = {StepKind::finish, StepKind::finish, StepKind::back},
     .flags = {Flag::forward_result},
     .twists = {Twist::request, Twist::request, Twist::request}},
    // Transitions.
    {.kinds = {StepKind::finish, StepKind::finish},
     .twists = {Twist::unsettled, Twist::unsettled, Twist::unsettled, Twist::named_instance}},
    {.kinds = {StepKind::finish, StepKind::finish, StepKind::finish, StepKind::tap, StepKind::tap},
     .flags = {Flag::new_task | Flag::multiple_task, Flag::single_top, Flag::single_top},
     .twists = {Twist::unsettled, Twist::unsettled, Twist::named_instance, Twist::named_instance}},
    // The home activity finishing under a start.
    {.kinds = {StepKind::home, StepKind::finish, StepKind::finish},
     .flags = {Flag::single_top},
     .twists = {Twist::platform_target, Twist::unsettled, Twist::unsettled, Twist::from_shell}},
    // Lock task.
    {.kinds = {StepKind::lock_task, StepKind::move_task_to_back, StepKind::move_task_to_back,
               StepKind::unlock_task},
     .flags = {Flag::new_task | Flag::multiple_task},
     .twists = {Twist::named_instance, Twist::named_instance}},
    // Task resets.
    {.kinds = {StepKind::tap, StepKind::tap, StepKind::tap},
     .flags = {Flag::new_task | Flag::reset_task_if_needed},
     .traits = {Trait::allow_task_reparenting, Trait::task_affinity}},
    // Users.
    {.kinds = {StepKind::switch_user, StepKind::switch_user, StepKind::tap},
     .flags = {Flag::new_task},
     .twists = {Twist::user, Twist::from_shell}},
    // Documents.
    {.kinds = {StepKind::home},
     .flags = {Flag::new_document, Flag::new_document, Flag::multiple_task},
     .twists = {Twist::data, Twist::data}},
    // Starts that name their task, which only the shell and privileged apps may do.
    {.kinds = {StepKind::finish},
     .twists = {Twist::launch_task, Twist::overlay, Twist::from_shell, Twist::from_shell},
     .traits = {Trait::held_permissions}},
    // Windows side by side, and voice sessions.
    {.kinds = {StepKind::split_screen, StepKind::stop_app_switches},
     .flags = {Flag::new_task | Flag::launch_adjacent},
     .twists = {Twist::voice, Twist::implicit}},
});

}  // namespace

MixDealer::MixDealer(const Features& allowed) : allowed_(allowed) {
  for (const auto& [kind, copies] : kKindWeights) {
    if (allowed.steps.contains(kind)) full_.kinds.add(kind, copies);
  }
  for (const auto& [flags, copies] : kFlagWeights) {
    if (allowed.flags.has(flags)) full_.flags.add(flags, copies);
  }
  for (const auto& [twist, copies] : kTwistWeights) {
    if (allowed.twists.contains(twist)) full_.twists.add(twist, copies);
  }
}

void MixDealer::add_theme(ChoiceSource& choices, StepMix& mix, EnumSet<Trait>& traits) const {
  const Theme& theme = kThemes[choices.below(kThemes.size())];
  for (const StepKind kind : theme.kinds) {
    if (allowed_.steps.contains(kind)) mix.kinds.add(kind);
  }
  for (const Flags flags : theme.flags) {
    if (allowed_.flags.has(flags)) mix.flags.add(flags);
  }
  for (const Twist twist : theme.twists) {
    if (allowed_.twists.contains(twist)) mix.twists.add(twist);
  }
  traits |= theme.traits;
}

EnumSet<Trait> MixDealer::deal(ChoiceSource& choices, StepMix& mix) const {
  mix.kinds.clear();
  if (allowed_.steps.contains(StepKind::start)) mix.kinds.add(StepKind::start, 6);
  mix.kinds.deal(full_.kinds, 1 + choices.below(8), choices);
  if (mix.kinds.empty()) mix.kinds.add(StepKind::wait);

  mix.flags.clear();
  mix.flags.add(Flag::none, 3);
  mix.flags.deal(full_.flags, choices.below(6), choices);

  mix.twists.clear();
  mix.twists.add(Twist::none, 5);
  mix.twists.deal(full_.twists, choices.below(6), choices);

  mix.cards_per_step = choices.one_in(4) ? 3 : 2;
  mix.varies_values = true;
  const bool can_tap = allowed_.steps.contains(StepKind::tap) && allowed_.flags.has(Flag::new_task);
  mix.home_screen = can_tap ? HomeScreen::mostly_icons : HomeScreen::like_any_app;

  EnumSet<Trait> traits;
  if (choices.one_in(2)) add_theme(choices, mix, traits);
  if (mix.twists.contains(Twist::implicit) || mix.twists.contains(Twist::voice)) {
    traits.insert(Trait::intent_filter);
  }
  return traits;
}

}  // namespace launchcheck
