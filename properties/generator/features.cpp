#include "properties/generator/features.h"

namespace launchcheck {
namespace {

/// From LAUNCH_ADJACENT to NO_HISTORY, every bit is an activity flag.
constexpr Flags kEveryActivityFlag{0x7fff'f000};

template <typename Enum>
EnumSet<Enum> every_value_up_to(Enum last) {
  EnumSet<Enum> values;
  for (int i = 0; i <= static_cast<int>(last); ++i) values.insert(static_cast<Enum>(i));
  return values;
}

}  // namespace

Features Features::all() {
  return {.steps = every_value_up_to(kLastStepKind),
          .flags = kEveryActivityFlag,
          .traits = every_value_up_to(kLastTrait),
          .twists = every_value_up_to(kLastTwist),
          .marathons = true};
}

Features Features::of_driver_protocol() {
  using enum Trait;
  return {.steps = every_value_up_to(StepKind::force_stop),
          .flags = kEveryActivityFlag,
          .traits = {target_sdk, shared_user_id, held_permissions, alias, single_top, single_task,
                     single_instance, single_instance_per_task, task_affinity, document_launch_mode,
                     not_exported, no_history, allow_task_reparenting, clear_task_on_launch,
                     finish_on_task_launch, always_retain_task_state, relinquish_task_identity,
                     exclude_from_recents},
          .twists = every_value_up_to(Twist::data)};
}

}  // namespace launchcheck
