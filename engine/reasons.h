#pragma once

#include <cstdint>

#include "engine/outcome.h"

namespace launchcheck {

/// reasons.cpp puts each into words.
enum class Reason : std::uint8_t {
  // Client and permission.
  monitor_blocked,
  file_descriptors_refused,
  context_needs_new_task,
  user_not_allowed,
  resolved_by_filter,
  resolved_to_chooser,
  not_resolved,
  forward_conflict,
  result_forwarded,
  not_voice_compatible,
  background_user_refused,
  not_exported,
  permission_missing,

  // Gate.
  home_pressed,
  held_by_gate,
  dropped_by_gate,
  may_stop_app_switches,
  voice_passes_gate,
  gate_reopened,
  replayed_by_start,
  replayed_by_timer,
  replay_failed,
  background_restricted,
  background_aborted,
  cross_uid_blocked,

  // Flags.
  document_dropped,
  document_task,
  new_task_cancels_result,
  new_task_without_source,
  new_task_from_single_instance,
  new_task_by_launch_mode,
  new_task_from_finishing_source,
  in_task_chosen,
  in_task_refused,

  // Lookup.
  launch_task_chosen,
  ideal_match,
  affinity_match,
  instance_found,
  no_task_matches,
  not_root_of_task,

  // Recycling.
  lock_task_violation,
  task_to_front,
  source_buried,
  moved_to_display,
  launched_adjacent,
  not_needed,
  task_cleared,
  cleared_by_flag,
  cleared_by_single_task,
  cleared_by_single_instance,
  cleared_by_single_instance_per_task,
  cleared_by_document,
  recreated,
  reordered,
  same_base_intent,
  reset_only_resumes,
  single_top,
  intent_delivered,
  instance_evicted,
  identity_taken,

  // Placement.
  new_task,
  added,
  added_under_overlay,
  launched_behind,
  resume_delayed,

  // Task reset.
  reset_finished,
  reset_pushed,
  reset_pulled,

  // Finishing.
  result_sent,
  no_history_finished,
  affinity_finished,
  overlay_left_alone,
  back_keeps_root,
  returns_to_home,
  task_on_home,
  pinned_stays,
  lock_task_ended,

  // Overview and processes.
  displaced,
  trimmed,
  hidden_task_destroyed,
  lost_with_process,
  force_stopped,
};

}  // namespace launchcheck
