// What the generator may use.
#pragma once

#include <cstdint>

#include "engine/base/enum_set.h"
#include "engine/step.h"

namespace launchcheck {

/// Something that a generated app may declare, named after its attribute.
enum class Trait : std::uint8_t {
  // Of the device and its apps.
  overview_cap,
  target_sdk,
  shared_user_id,
  held_permissions,
  lock_task_allowed,
  alias,
  intent_filter,
  // Of an activity.
  single_top,
  single_task,
  single_instance,
  single_instance_per_task,
  task_affinity,
  document_launch_mode,
  lock_task_mode,
  max_recents,
  permission,
  not_exported,
  disabled,
  no_history,
  no_display,
  allow_task_reparenting,
  clear_task_on_launch,
  finish_on_task_launch,
  always_retain_task_state,
  relinquish_task_identity,
  exclude_from_recents,
  auto_remove_from_recents,
  show_for_all_users,
};
inline constexpr Trait kLastTrait = Trait::show_for_all_users;

/// A way in which a generated step may differ from the plainest one of its kind.
enum class Twist : std::uint8_t {
  none,
  unsettled,
  named_instance,  ///< The caller or subject is any instance, not just the resumed one.
  from_app,
  from_shell,
  request,
  action,
  category,
  data,
  type,
  implicit,
  platform_target,  ///< Names the home activity or the chooser.
  // The members of `StartOptions`.
  launch_task,
  in_task,
  sender,
  child,
  user,
  display,
  activity_type,
  if_needed,
  overlay,
  behind,
  voice,
  file_descriptors,
  replay_throws,
};
inline constexpr Twist kLastTwist = Twist::replay_throws;
inline constexpr StepKind kLastStepKind = StepKind::monitor;

/// Start from `all()` or `of_driver_protocol()`, and erase what is not wanted.
struct Features {
  static Features all();
  /// What the driver protocol can express.
  static Features of_driver_protocol();

  EnumSet<StepKind> steps;  ///< Where none of them can be played, the step is `wait`.
  Flags flags;
  EnumSet<Trait> traits;
  EnumSet<Twist> twists;
  /// Whether a few cases run to hundreds of steps, as the platform's own limits need.
  bool marathons = false;

  friend bool operator==(const Features&, const Features&) = default;
};

}  // namespace launchcheck
