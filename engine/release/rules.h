#pragma once

#include <cstdint>

#include "engine/release/release.h"

namespace launchcheck {

/// rules.cpp says what each means and on which levels it is in force.
enum class Rule : std::uint8_t {
  // Stacks and returning to home.
  shared_app_stack,
  focused_activity,
  focus_lifts_task,
  raising_focuses_top,
  front_takes_focus,
  refocus_forgets_home,
  mark_passes_up,
  last_mark_stays,
  start_recomputes_mark,
  finishing_tasks_skipped,
  reorder_marks_root,
  root_mark_recomputed,
  task_on_home_raises_home,
  reuse_copies_task_on_home,
  only_resumed_stays_put,
  new_stack_takes_focus,
  focus_moves_with_task,
  reuse_keeps_focus,
  own_stack_types,
  split_screen,
  launch_displays,

  // Identity and flags.
  documents,
  sticky_identity,
  identity_judged_afresh,
  identity_stays_in_uid,
  base_intent_names_target,
  alias_keeps_name,
  alias_inherits_document_mode,
  uid_affinity,
  single_instance_own_affinity,
  single_instance_per_task,
  never_drops_document,
  implied_new_task_cancels,
  flags_written_back,
  finishing_source_kept,
  only_last_source_lends,
  adjacent_needs_source,
  previous_is_top_skips_source,

  // Permission.
  context_start_lenient,
  context_start_by_target,
  background_user_refused,
  background_user_delayed,
  dead_receiver_not_forwarded,

  // Lookup.
  ideal_match_first,
  typed_lookup,
  preferred_display_first,
  overlay_is_not_top,
  alias_hides_instance,
  lookup_stops_at_other_user,
  launch_task_id,

  // Recycling a task.
  raises_before_comparing,
  source_task_raised,
  double_clear_top,
  clear_task_skips_move,
  empty_front_counts_as_other,
  clear_and_reset_unmoved,
  reset_falls_through,
  same_filter_ignores_alias,
  document_clears_top,
  trampoline_reports_top,
  single_delivery,
  unmoved_is_delivered,
  visible_top_is_unmoved,
  unified_recycle,
  buried_source_moves_task,
  top_delivery_cancels,
  single_instance_evicts,
  heavy_task_removed,
  clears_top_down,
  clear_spares_overlays,
  paused_gets_intent,

  // Task reset.
  reset_spans_display,
  pull_drags_all,

  // Gate and background starts.
  pending_queue,
  gate_asks_real_caller,
  real_caller_may_switch,
  failed_replay_crashes_caller,
  background_restriction,
  unshown_top_counts_visible,
  switch_state,
  switch_state_softens,
  cross_uid_start_blocked,
  cross_uid_opt_in,

  // Finishing and Back.
  prompt_result,
  no_history_lingers,
  back_keeps_root,
  back_keeps_any_launcher,
  back_reads_base_intent,
  launch_source_overwritten,
  force_stop_top_down,
  force_stop_drops_running,
  force_stop_spares_running,

  // Overview.
  overview_lists_100,
  overview_lists_48,
  unresumed_start_listed,
  every_start_listed,
  displaces_within_stack,
  displaces_one,
  documents_count_by_component,
  equal_document_displaced,
  multiple_task_keeps_entry,
  identity_change_relists,
  trim_destroys,
  trims_when_idle,
  excluded_counts_home,
  excluded_needs_visible,
  hidden_tasks_destroyed,
  hidden_tasks_spared,
  pick_marks_home,
  swipe_needs_entry,
  swipe_spares_shown_process,

  // Lock task.
  pinned_task_not_cleared,
  lock_task_allow_list,
  lock_checked_before_top,
  violation_cancels,
  pinned_root_free_when_covered,
  reuse_keeps_pin,
};

/// Whether an app with this targetSdk was written for a release on which `rule` is in force.
bool targets(ApiLevel target_sdk, Rule rule);

}  // namespace launchcheck
