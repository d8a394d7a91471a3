// The functions of the table. Each returns whether its precondition held, and reports through
// `Trial::fail`. Levels are compared here on purpose: the engine's table of rules is under test.
#pragma once

#include "properties/invariants/evidence/trial.h"

namespace launchcheck::invariants {

// structure.cpp
bool check_well_formed(Trial& trial);
bool audit_well_formed(Trial& trial);
bool check_top_is_resumed(Trial& trial);
bool check_finished_are_destroyed(Trial& trial);
bool audit_finished_are_destroyed(Trial& trial);
bool check_order_is_stable(Trial& trial);
bool check_identity_is_stable(Trial& trial);
bool check_deterministic(Trial& trial);
bool audit_deterministic(Trial& trial);

// lookup.cpp
bool check_index_matches_scan(Trial& trial);
bool audit_index_matches_scan(Trial& trial);
bool check_no_finishing_reuse(Trial& trial);
bool check_right_task_reused(Trial& trial);

// placement.cpp
bool check_lands_in_right_task(Trial& trial);
bool check_adds_only_when_due(Trial& trial);
bool check_start_shows_target(Trial& trial);
bool check_refusal_changes_nothing(Trial& trial);

// launch_modes.cpp
bool check_single_instance_unique(Trial& trial);
bool audit_single_instance_unique(Trial& trial);
bool check_single_instance_alone(Trial& trial);
bool audit_single_instance_alone(Trial& trial);
bool check_single_task_unique(Trial& trial);
bool check_single_top_not_doubled(Trial& trial);

// clearing.cpp
bool check_clear_top_clears(Trial& trial);
bool check_clear_task_leaves_one(Trial& trial);
bool check_reorder_raises(Trial& trial);
bool check_reset_obeys_attributes(Trial& trial);

// deliveries.cpp
bool check_intent_not_lost(Trial& trial);
bool check_result_at_most_once(Trial& trial);
bool check_one_result(Trial& trial);

// endings.cpp
bool check_no_silent_loss(Trial& trial);
bool audit_no_silent_loss(Trial& trial);
bool check_finish_takes_its_own(Trial& trial);
bool check_no_history_gone(Trial& trial);
bool audit_no_history_gone(Trial& trial);

// navigation.cpp
bool check_gesture_shows_its_task(Trial& trial);
bool check_overview_is_current(Trial& trial);

// gate.cpp
bool check_home_holds(Trial& trial);
bool check_pending_drains(Trial& trial);
bool audit_pending_drains(Trial& trial);
bool check_background_stays_behind(Trial& trial);

// isolation.cpp
bool check_task_isolation(Trial& trial);
bool check_user_isolation(Trial& trial);
bool check_private_stays_private(Trial& trial);
bool check_lock_task_contains(Trial& trial);
bool check_pinned_stays_front(Trial& trial);

}  // namespace launchcheck::invariants
