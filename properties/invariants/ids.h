// The rows of the two tables, in order.
#pragma once

#include <cstdint>

#include "properties/invariants/invariant.h"

namespace launchcheck {

enum class InvariantId : std::uint8_t {
  // Structure.
  well_formed,
  top_is_resumed,
  finished_are_destroyed,
  order_is_stable,
  identity_is_stable,
  deterministic,
  // Lookup and placement.
  index_matches_scan,
  no_finishing_reuse,
  right_task_reused,
  lands_in_right_task,
  adds_only_when_due,
  start_shows_target,
  refusal_changes_nothing,
  // Launch modes and flags.
  single_instance_unique,
  single_instance_alone,
  single_task_unique,
  single_top_not_doubled,
  clear_top_clears,
  clear_task_leaves_one,
  reorder_raises,
  reset_obeys_attributes,
  // Deliveries.
  intent_not_lost,
  result_at_most_once,
  one_result,
  // Endings and navigation.
  no_silent_loss,
  finish_takes_its_own,
  no_history_gone,
  gesture_shows_its_task,
  overview_is_current,
  // The gate.
  home_holds,
  pending_drains,
  background_stays_behind,
  // Isolation.
  task_isolation,
  user_isolation,
  private_stays_private,
  lock_task_contains,
  pinned_stays_front,
};

enum class BreakId : std::uint8_t {
  restricted_start_covers_resumed,
  replay_covers_resumed,
  focus_moves_after_resume,
  no_history_lingers,
  single_instance_for_result,
  single_instance_through_alias,
  single_instance_of_background_user,
  single_instance_behind_other_user,
  result_link_shares_task,
  reset_pulls_into_single_instance,
  finishing_caller_shares_task,
  single_task_for_result,
  single_task_through_alias,
  single_task_in_foreign_task,
  single_task_behind_rival,
  single_task_under_single_instance,
  single_top_without_process,
  single_top_in_background_task,
  single_top_for_result,
  single_top_through_alias,
  double_clear_top,
  document_delivered_and_added,
  cleared_then_delivered_elsewhere,
  cleared_then_aborted,
  reset_falls_through,
  background_start_reports_success,
  unmoved_task_reports_delivery,
  buried_caller,
  callers_task_stays_behind,
  finish_overtakes_start,
  empty_front_raises_nothing,
  adjacent_instance_stays_covered,
  delivered_beneath_caller,
  intent_to_stale_top,
  intent_before_clearing,
  old_instance_never_answers,
  lock_violation_never_answers,
  overview_trims_task,
  hidden_task_destroyed,
  single_instance_evicted,
  force_stop_skips_task,
  false_root,
  nothing_to_uncover,
  stale_focus,
  new_identity_relists,
  held_start_surfaces,
  second_start_opens_gate,
  held_at_the_deadline,
  affinity_hijack,
  reparenting_hijack,
  foreign_root_remains,
  reset_crosses_users,
  death_unpins,
  finish_affinity_unpins,
  covered_root_unpins,
  clearing_unpins,
  moving_other_task_leaves_pin,
};

}  // namespace launchcheck
