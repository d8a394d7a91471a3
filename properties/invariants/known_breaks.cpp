// docs/invariants.md repeats this table, and a test holds the two equal. Each row has a scenario in
// corpus/known-breaks/. Methods are named as in API 29, or else in the first level of the range.
#include <array>

#include "properties/invariants/ids.h"
#include "properties/invariants/invariant.h"

namespace launchcheck {
namespace {

constexpr LevelRange from_to(int first, int last) { return {ApiLevel{first}, ApiLevel{last}}; }

constexpr LevelRange either(LevelRange older, LevelRange newer) {
  return {older.first, newer.last, older.last, newer.first};
}

constexpr std::array kKnownBreaks{
    KnownBreak{BreakId::restricted_start_covers_resumed, InvariantId::top_is_resumed,
               "restricted-start-covers-resumed", from_to(29, 36),
               "A restricted start into the front task is added on top, and the activity beneath "
               "stays resumed.",
               "setInitialState"},
    KnownBreak{BreakId::replay_covers_resumed, InvariantId::top_is_resumed, "replay-covers-resumed",
               from_to(19, 30),
               "Held starts are replayed without resuming, and stay so if the start that set them "
               "off is refused.",
               "doPendingActivityLaunches"},
    KnownBreak{BreakId::focus_moves_after_resume,
               InvariantId::top_is_resumed,
               "focus-moves-after-resume",
               from_to(19, 23),
               "Focus is given only after the resume, so if a finish has moved it meanwhile, the "
               "new top is not resumed.",
               "startActivityUncheckedLocked",
               {InvariantId::start_shows_target}},
    KnownBreak{
        BreakId::no_history_lingers, InvariantId::finished_are_destroyed, "no-history-lingers",
        from_to(19, 22),
        "A noHistory activity is finished as it is stopped, and destroyed only at the next idle.",
        "stopActivityLocked"},
    KnownBreak{
        BreakId::single_instance_for_result, InvariantId::single_instance_unique,
        "single-instance-for-result", from_to(21, 33),
        "A start with a result link makes no lookup, so a second instance joins its caller's task.",
        "getReusableIntentActivity"},
    KnownBreak{BreakId::single_instance_through_alias, InvariantId::single_instance_unique,
               "single-instance-through-alias", from_to(19, 29),
               "The lookup compares the target with each record's intent, and so misses an "
               "instance that came through an alias.",
               "findActivityLocked"},
    KnownBreak{BreakId::single_instance_of_background_user, InvariantId::single_instance_unique,
               "single-instance-of-background-user", from_to(19, 36),
               "The lookup passes over the activities of a user in the background.",
               "findActivityLocked"},
    KnownBreak{BreakId::single_instance_behind_other_user, InvariantId::single_instance_unique,
               "single-instance-behind-other-user", from_to(19, 22),
               "The lookup gives up on a stack at its first task of another user.",
               "findActivityLocked"},
    KnownBreak{BreakId::result_link_shares_task, InvariantId::single_instance_alone,
               "result-link-shares-task", from_to(21, 36),
               "A start with a result link stays in its caller's task, whichever of the two is "
               "singleInstance.",
               "setTaskFromSourceRecord"},
    KnownBreak{BreakId::reset_pulls_into_single_instance, InvariantId::single_instance_alone,
               "reset-pulls-into-single-instance", from_to(19, 36),
               "A reset reparents activities without looking at launch modes.",
               "resetAffinityTaskIfNeededLocked"},
    KnownBreak{BreakId::finishing_caller_shares_task, InvariantId::single_instance_alone,
               "finishing-caller-shares-task", from_to(34, 36),
               "A finishing caller's start stays in its task, which a singleInstance activity has "
               "taken over.",
               "computeTargetTask"},
    KnownBreak{
        BreakId::single_task_for_result, InvariantId::single_task_unique, "single-task-for-result",
        from_to(21, 36),
        "A start with a result link makes no lookup, so a second instance joins its caller's task.",
        "getReusableIntentActivity"},
    KnownBreak{BreakId::single_task_through_alias, InvariantId::single_task_unique,
               "single-task-through-alias", from_to(24, 29),
               "LAUNCH_ADJACENT looks for an instance, and misses one that came through an alias.",
               "findActivityLocked"},
    KnownBreak{BreakId::single_task_in_foreign_task, InvariantId::single_task_unique,
               "single-task-in-foreign-task", from_to(19, 36),
               "The lookup is for a task, not an instance, and misses one that lives in a task of "
               "another identity and affinity.",
               "findTaskLocked"},
    KnownBreak{BreakId::single_task_behind_rival, InvariantId::single_task_unique,
               "single-task-behind-rival", from_to(19, 36),
               "Another task of the same affinity or identity comes first in the lookup.",
               "findTaskLocked"},
    KnownBreak{BreakId::single_task_under_single_instance, InvariantId::single_task_unique,
               "single-task-under-single-instance", from_to(19, 36),
               "The lookup skips a task whose top is singleInstance.", "findTaskLocked"},
    KnownBreak{BreakId::single_top_without_process, InvariantId::single_top_not_doubled,
               "single-top-without-process", from_to(19, 36),
               "An instance that has no process, because it is still starting or was killed, does "
               "not count as the top.",
               "startActivityUnchecked"},
    KnownBreak{
        BreakId::single_top_in_background_task, InvariantId::single_top_not_doubled,
        "single-top-in-background-task", from_to(19, 36),
        "Only the activity in front is compared, not the top of the task that the start goes to.",
        "startActivityUnchecked"},
    KnownBreak{BreakId::single_top_for_result, InvariantId::single_top_not_doubled,
               "single-top-for-result", from_to(19, 30),
               "A start with a result link is never delivered to the top.",
               "startActivityUnchecked"},
    KnownBreak{BreakId::single_top_through_alias, InvariantId::single_top_not_doubled,
               "single-top-through-alias", from_to(19, 23),
               "An alias of a standard or singleTop activity is a component of its own.",
               "ActivityRecord"},
    KnownBreak{BreakId::double_clear_top, InvariantId::clear_top_clears, "double-clear-top",
               from_to(24, 29),
               "The top of a reused task is cleared twice, which takes a second standard instance "
               "and all above it.",
               "startActivityUnchecked"},
    KnownBreak{BreakId::document_delivered_and_added, InvariantId::clear_top_clears,
               "document-delivered-and-added", from_to(26, 29),
               "Reopening a document with another intent than its task's first delivers it, and "
               "then adds an instance as well.",
               "startActivityUnchecked"},
    KnownBreak{BreakId::cleared_then_delivered_elsewhere,
               InvariantId::clear_task_leaves_one,
               "cleared-then-delivered-elsewhere",
               from_to(19, 36),
               "After the clearing, a single-top instance in front takes the intent and the task "
               "stays empty.",
               "startActivityUnchecked",
               {InvariantId::start_shows_target}},
    KnownBreak{BreakId::cleared_then_aborted, InvariantId::clear_task_leaves_one,
               "cleared-then-aborted", from_to(29, 29),
               "A start from the background is aborted only after it has cleared the task.",
               "setTaskFromReuseOrCreateNewTask"},
    KnownBreak{BreakId::reset_falls_through,
               InvariantId::lands_in_right_task,
               "reset-falls-through",
               either(from_to(19, 19), from_to(24, 29)),
               "If a start empties the task that it resets, it carries on in the task beneath, "
               "whatever and whoever's that is.",
               "resetTaskIfNeededLocked",
               {InvariantId::start_shows_target, InvariantId::refusal_changes_nothing,
                InvariantId::single_instance_alone, InvariantId::user_isolation}},
    KnownBreak{BreakId::background_start_reports_success, InvariantId::start_shows_target,
               "background-start-reports-success", from_to(29, 36),
               "A start from the background that is aborted or kept behind reports success.",
               "getExternalResult"},
    KnownBreak{BreakId::unmoved_task_reports_delivery, InvariantId::start_shows_target,
               "unmoved-task-reports-delivery", from_to(28, 36),
               "Reusing the front task reports DELIVERED_TO_TOP even if nothing was delivered.",
               "startActivityUnchecked"},
    KnownBreak{BreakId::buried_caller, InvariantId::start_shows_target, "buried-caller",
               from_to(21, 34),
               "A caller whose task lies under another of its stack does not bring the reused task "
               "forward.",
               "setTargetStackAndMoveToFrontIfNeeded"},
    KnownBreak{BreakId::callers_task_stays_behind,
               InvariantId::start_shows_target,
               "callers-task-stays-behind",
               from_to(19, 19),
               "A start into the caller's task raises its stack, but not the task.",
               "startActivityUncheckedLocked",
               {InvariantId::top_is_resumed}},
    KnownBreak{BreakId::finish_overtakes_start, InvariantId::start_shows_target,
               "finish-overtakes-start", from_to(19, 27),
               "When the activity that is leaving has paused, home comes forward, although a start "
               "has brought another task there meanwhile.",
               "resumeTopActivityLocked"},
    KnownBreak{BreakId::adjacent_instance_stays_covered, InvariantId::start_shows_target,
               "adjacent-instance-stays-covered", from_to(24, 29),
               "LAUNCH_ADJACENT finds an instance beneath the top, which takes a single-top intent "
               "and stays covered.",
               "setTaskFromIntentActivity"},
    KnownBreak{BreakId::delivered_beneath_caller, InvariantId::start_shows_target,
               "delivered-beneath-caller", from_to(29, 36),
               "PREVIOUS_IS_TOP hides the caller, so a single-top instance beneath it takes the "
               "intent and stays covered.",
               "topRunningNonDelayedActivityLocked"},
    KnownBreak{BreakId::intent_to_stale_top, InvariantId::intent_not_lost, "intent-to-stale-top",
               from_to(30, 36),
               "The top is read before the reset, so the intent goes to an activity that the reset "
               "has finished.",
               "complyActivityFlags"},
    KnownBreak{
        BreakId::intent_before_clearing, InvariantId::intent_not_lost, "intent-before-clearing",
        from_to(24, 29),
        "The intent is delivered first, and then a reset or CLEAR_TASK finishes its receiver.",
        "startActivityUnchecked"},
    KnownBreak{
        BreakId::old_instance_never_answers, InvariantId::one_result, "old-instance-never-answers",
        from_to(19, 36),
        "When an existing instance takes the intent, the result link is dropped without a cancel.",
        "setTaskFromSourceRecord"},
    KnownBreak{BreakId::lock_violation_never_answers, InvariantId::one_result,
               "lock-violation-never-answers", from_to(21, 32),
               "A start that would leave the pinned task is refused without a cancel.",
               "setTaskFromSourceRecord"},
    KnownBreak{BreakId::overview_trims_task,
               InvariantId::no_silent_loss,
               "overview-trims-task",
               from_to(28, 36),
               "A task that Overview trims from its list is destroyed.",
               "trimInactiveRecentTasks",
               {InvariantId::pinned_stays_front}},
    KnownBreak{
        BreakId::hidden_task_destroyed, InvariantId::no_silent_loss, "hidden-task-destroyed",
        from_to(30, 36),
        "A task that another has displaced from Overview is destroyed when home comes forward.",
        "removeUnreachableHiddenTasks"},
    KnownBreak{
        BreakId::single_instance_evicted, InvariantId::no_silent_loss, "single-instance-evicted",
        from_to(34, 36),
        "Starting a singleInstance activity in its caller's task destroys its other instance.",
        "startActivityInner"},
    KnownBreak{BreakId::force_stop_skips_task, InvariantId::finish_takes_its_own,
               "force-stop-skips-task", from_to(19, 29),
               "A force-stop counts down through tasks that its own finishing reorders, and can "
               "miss one that comes forward.",
               "finishDisabledPackageActivitiesLocked"},
    KnownBreak{BreakId::false_root,
               InvariantId::gesture_shows_its_task,
               "false-root",
               from_to(19, 25),
               "An activity that was reordered or reparented can be taken for its task's root, so "
               "that finishing it returns to home.",
               "moveActivityToFrontLocked",
               {InvariantId::start_shows_target, InvariantId::pinned_stays_front}},
    KnownBreak{BreakId::nothing_to_uncover, InvariantId::gesture_shows_its_task,
               "nothing-to-uncover", from_to(19, 27),
               "A task that is moved behind nothing but another user's tasks stays in front.",
               "moveTaskToBackLocked"},
    KnownBreak{BreakId::stale_focus,
               InvariantId::gesture_shows_its_task,
               "stale-focus",
               from_to(23, 25),
               "A stack is raised by giving its top the focus, which does nothing if the system "
               "believes that it has it already.",
               "setFocusedActivityLocked",
               {InvariantId::start_shows_target}},
    KnownBreak{BreakId::new_identity_relists, InvariantId::overview_is_current,
               "new-identity-relists", from_to(33, 36),
               "A task in the background that takes a new identity goes to the head of Overview, "
               "and may displace the front one.",
               "setIntent"},
    KnownBreak{BreakId::held_start_surfaces, InvariantId::home_holds, "held-start-surfaces",
               from_to(19, 28),
               "The start is only put off, and comes forward when the five seconds are over.",
               "doPendingActivityLaunchesLocked"},
    KnownBreak{
        BreakId::second_start_opens_gate, InvariantId::home_holds, "second-start-opens-gate",
        from_to(19, 28),
        "The second start that gets through, counting Home's own, opens the gate for every app.",
        "startActivityLocked"},
    KnownBreak{BreakId::held_at_the_deadline, InvariantId::pending_drains, "held-at-the-deadline",
               from_to(19, 30),
               "The gate is still closed in the millisecond in which its timer fires, so a start "
               "made then waits for the next one to get through.",
               "checkAppSwitchAllowedLocked"},
    KnownBreak{BreakId::affinity_hijack, InvariantId::task_isolation, "affinity-hijack",
               from_to(19, 29),
               "An app that declares another's affinity receives that app's taps and starts.",
               "findTaskLocked"},
    KnownBreak{BreakId::reparenting_hijack, InvariantId::task_isolation, "reparenting-hijack",
               from_to(19, 29),
               "An activity that declares another app's affinity and allows reparenting is pulled "
               "on top of that app.",
               "resetAffinityTaskIfNeededLocked"},
    KnownBreak{
        BreakId::foreign_root_remains, InvariantId::task_isolation, "foreign-root-remains",
        from_to(19, 36),
        "A task still answers to its app when all that is left at its root is another app's.",
        "findTaskLocked"},
    KnownBreak{BreakId::reset_crosses_users, InvariantId::user_isolation, "reset-crosses-users",
               from_to(19, 36),
               "A reset reparents activities without comparing the users of their tasks.",
               "resetTaskIfNeededLocked"},
    KnownBreak{
        BreakId::death_unpins, InvariantId::pinned_stays_front, "death-unpins", from_to(21, 36),
        "A force-stop or the death of a process empties the pinned task, which ends the mode.",
        "removeTask"},
    KnownBreak{
        BreakId::finish_affinity_unpins, InvariantId::pinned_stays_front, "finish-affinity-unpins",
        from_to(21, 36),
        "finishAffinity is checked for its caller alone, and takes the pinned task's root along.",
        "finishActivityAffinity"},
    KnownBreak{BreakId::covered_root_unpins, InvariantId::pinned_stays_front, "covered-root-unpins",
               from_to(28, 36),
               "The root is held only while it is also the top, so from beneath it can remove the "
               "pinned task.",
               "activityBlockedFromFinish"},
    KnownBreak{BreakId::clearing_unpins, InvariantId::pinned_stays_front, "clearing-unpins",
               from_to(21, 32),
               "A start clears or resets the pinned task, root included, without the check that "
               "keeps the root from finishing.",
               "performClearTaskLocked"},
    KnownBreak{BreakId::moving_other_task_leaves_pin, InvariantId::pinned_stays_front,
               "moving-other-task-leaves-pin", from_to(21, 29),
               "Only the pinned task is kept from moving to the back, but moving another can "
               "resume home or take the pinned one along.",
               "moveTaskToBackLocked"},
};

}  // namespace

std::span<const KnownBreak> all_known_breaks() { return kKnownBreaks; }

}  // namespace launchcheck
