// The release table: the only place in the engine that knows which level does what.
#include "engine/release/rules.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>

namespace launchcheck {
namespace {

/// One bit for each API level.
using LevelMask = std::uint64_t;

constexpr LevelMask only(int level) { return LevelMask{1} << level; }
constexpr LevelMask since(int level) { return ~(only(level) - 1); }
constexpr LevelMask between(int first, int last) { return since(first) & ~since(last + 1); }

struct RuleRow {
  LevelMask levels;
  Rule rule;
  std::string_view name;
  std::string_view summary;
};

// clang-format off
constexpr auto kRuleRows = std::to_array<RuleRow>({
    {between(19, 27), Rule::shared_app_stack, "shared-app-stack",
     "All app tasks share one stack, and each remembers whether it returns to home."},
    {between(19, 25), Rule::focused_activity, "focused-activity",
     "Focus follows a chosen activity, and finishing that activity chooses the next."},
    {between(24, 27), Rule::focus_lifts_task, "focus-lifts-task",
     "Giving an activity the focus also moves its task to the top of its stack."},
    {between(24, 25), Rule::raising_focuses_top, "raising-focuses-top",
     "Raising a stack gives its top activity the focus."},
    {since(23), Rule::front_takes_focus, "front-takes-focus",
     "Moving a task to the front gives its top activity the focus."},
    {only(23), Rule::refocus_forgets_home, "refocus-forgets-home",
     "Raising the app stack a second time forgets that home was in front."},
    {between(23, 27), Rule::mark_passes_up, "mark-passes-up",
     "A task that leaves its place hands its return to home to the task above."},
    {between(25, 27), Rule::last_mark_stays, "last-mark-stays",
     "A task that returns to home, with none above it, keeps doing so when it is raised."},
    {between(24, 27), Rule::start_recomputes_mark, "start-recomputes-mark",
     "A start decides afresh whether the task it creates or raises returns to home."},
    {between(26, 27), Rule::finishing_tasks_skipped, "finishing-tasks-skipped",
     "A task with only finishing tasks above it counts as the top task when it ends."},
    {only(19) | between(24, 25), Rule::reorder_marks_root, "reorder-marks-root",
     "A reordered activity is taken for its task's root when it finishes."},
    {since(21), Rule::root_mark_recomputed, "root-mark-recomputed",
     "The root of a task is worked out again after every add and finish."},
    {since(28), Rule::task_on_home_raises_home, "task-on-home-raises-home",
     "Raising a task whose base intent has TASK_ON_HOME raises home first."},
    {since(29), Rule::reuse_copies_task_on_home, "reuse-copies-task-on-home",
     "Reusing a task copies the start's TASK_ON_HOME into its base intent."},
    {since(29), Rule::only_resumed_stays_put, "only-resumed-stays-put",
     "Giving an activity the focus raises its stack again unless it is already resumed."},
    {since(30), Rule::new_stack_takes_focus, "new-stack-takes-focus",
     "A new task has the focus at once, even if its start does not resume."},
    {since(30), Rule::focus_moves_with_task, "focus-moves-with-task",
     "A task ends when nothing in it is live, and the focus goes to whatever is next."},
    {since(31), Rule::reuse_keeps_focus, "reuse-keeps-focus",
     "A task that is being cleared for reuse keeps the focus."},
    {since(26), Rule::own_stack_types, "own-stack-types",
     "Recents and assistant activities have stacks of their own."},
    {since(24), Rule::split_screen, "split-screen",
     "Split screen and LAUNCH_ADJACENT exist."},
    {since(26), Rule::launch_displays, "launch-displays",
     "A start can name a second display."},
    {since(21), Rule::documents, "documents",
     "Document modes, inTask, lock task, voice tasks and finishAndRemoveTask exist."},
    {since(21), Rule::sticky_identity, "sticky-identity",
     "A task keeps its first base intent unless its root has relinquishTaskIdentity."},
    {since(31), Rule::identity_judged_afresh, "identity-judged-afresh",
     "Whether a task gives up its identity depends on its current identity, not its first."},
    {since(32), Rule::identity_stays_in_uid, "identity-stays-in-uid",
     "A task never gives its identity to another app."},
    {between(19, 28), Rule::base_intent_names_target, "base-intent-names-target",
     "A task's base intent names an alias's target instead of the alias."},
    {between(19, 23), Rule::alias_keeps_name, "alias-keeps-name",
     "A standard or singleTop alias is a component of its own."},
    {since(31), Rule::alias_inherits_document_mode, "alias-inherits-document-mode",
     "An alias has its target's documentLaunchMode."},
    {since(30), Rule::uid_affinity, "uid-affinity",
     "Affinity is per uid, so no app can join another's task by naming its affinity."},
    {only(34), Rule::single_instance_own_affinity, "single-instance-own-affinity",
     "A singleInstance activity shares its affinity with no other."},
    {since(31), Rule::single_instance_per_task, "single-instance-per-task",
     "The singleInstancePerTask launch mode exists."},
    {since(31), Rule::never_drops_document, "never-drops-document",
     "documentLaunchMode=never removes NEW_DOCUMENT as well as MULTIPLE_TASK."},
    {only(19), Rule::implied_new_task_cancels, "implied-new-task-cancels",
     "A NEW_TASK that a launch mode implies cancels the result, as an explicit one does."},
    {since(21), Rule::flags_written_back, "flags-written-back",
     "The adjusted flags are written into the intent."},
    {since(34), Rule::finishing_source_kept, "finishing-source-kept",
     "A finishing caller no longer forces a new task."},
    {only(33), Rule::only_last_source_lends, "only-last-source-lends",
     "A finishing caller lends a new task its identity only if its own task is ending."},
    {since(34), Rule::adjacent_needs_source, "adjacent-needs-source",
     "LAUNCH_ADJACENT is dropped without NEW_TASK and a calling activity."},
    {since(29), Rule::previous_is_top_skips_source, "previous-is-top-skips-source",
     "PREVIOUS_IS_TOP leaves the caller out when the front activity is looked for."},
    {between(24, 27), Rule::context_start_lenient, "context-start-lenient",
     "A start from outside an activity needs no NEW_TASK."},
    {since(28), Rule::context_start_by_target, "context-start-by-target",
     "An app that targets 24 to 27 needs no NEW_TASK outside an activity."},
    {only(23), Rule::background_user_refused, "background-user-refused",
     "A start for a background user is refused."},
    {since(24), Rule::background_user_delayed, "background-user-delayed",
     "A start for a background user neither resumes nor raises its stack."},
    {since(23), Rule::dead_receiver_not_forwarded, "dead-receiver-not-forwarded",
     "FORWARD_RESULT drops a link whose receiver has been destroyed."},
    {since(24), Rule::ideal_match_first, "ideal-match-first",
     "A task based on the component beats a nearer task of the same affinity."},
    {since(24), Rule::typed_lookup, "typed-lookup",
     "An ordinary activity never matches a home, recents or assistant task."},
    {since(29), Rule::preferred_display_first, "preferred-display-first",
     "The preferred display is searched before the other."},
    {since(27), Rule::overlay_is_not_top, "overlay-is-not-top",
     "The lookup looks beneath a task overlay for the task's top."},
    {between(19, 29), Rule::alias_hides_instance, "alias-hides-instance",
     "findActivity misses an instance that came through an alias."},
    {between(19, 22), Rule::lookup_stops_at_other_user, "lookup-stops-at-other-user",
     "findActivity stops at the first task of a background user."},
    {since(24), Rule::launch_task_id, "launch-task-id",
     "A start can name its task, and can be an overlay on it."},
    {between(19, 22), Rule::raises_before_comparing, "raises-before-comparing",
     "A reused task's stack is raised before the system asks what was in front."},
    {since(21), Rule::source_task_raised, "source-task-raised",
     "Starting into the caller's task moves that task forward."},
    {between(24, 29), Rule::double_clear_top, "double-clear-top",
     "Clear-top runs before the task is moved, and again after the reset."},
    {between(24, 29), Rule::clear_task_skips_move, "clear-task-skips-move",
     "NEW_TASK with CLEAR_TASK raises only the stack before it clears the task."},
    {since(29), Rule::empty_front_counts_as_other, "empty-front-counts-as-other",
     "A reused task is moved forward even when the focused stack shows nothing."},
    {between(28, 29), Rule::clear_and_reset_unmoved, "clear-and-reset-unmoved",
     "CLEAR_TOP with a reset raises only the stack of a standard activity."},
    {between(24, 27), Rule::reset_falls_through, "reset-falls-through",
     "Resetting a task that clear-top emptied carries on in the task below."},
    {since(24), Rule::same_filter_ignores_alias, "same-filter-ignores-alias",
     "An intent equals a task's base intent whichever alias either came through."},
    {since(26), Rule::document_clears_top, "document-clears-top",
     "Reusing a document clears down to it and delivers the intent."},
    {since(26), Rule::trampoline_reports_top, "trampoline-reports-top",
     "A start reports the reused top instead of a finishing or noDisplay activity."},
    {since(27), Rule::single_delivery, "single-delivery",
     "A start delivers at most one new intent."},
    {since(28), Rule::unmoved_is_delivered, "unmoved-is-delivered",
     "Reuse that moves nothing returns DELIVERED_TO_TOP instead of TASK_TO_FRONT."},
    {between(31, 32), Rule::visible_top_is_unmoved, "visible-top-is-unmoved",
     "Moving a task whose top is still visible counts as moving nothing."},
    {since(30), Rule::unified_recycle, "unified-recycle",
     "Launch modes act on the caller's task too, and REORDER_TO_FRONT on a reused one."},
    {since(35), Rule::buried_source_moves_task, "buried-source-moves-task",
     "A reused task comes forward wherever the caller is."},
    {since(31), Rule::top_delivery_cancels, "top-delivery-cancels",
     "Delivery to the top applies despite a request, and no longer to singleTask."},
    {since(34), Rule::single_instance_evicts, "single-instance-evicts",
     "Starting a singleInstance activity for a result destroys its other instance."},
    {since(34), Rule::heavy_task_removed, "heavy-task-removed",
     "A start into a task of over 300 activities removes the task instead."},
    {since(30), Rule::clears_top_down, "clears-top-down",
     "Activities are cleared from the top down instead of the bottom up."},
    {since(33), Rule::clear_spares_overlays, "clear-spares-overlays",
     "Clearing a task spares its overlays."},
    {since(25), Rule::paused_gets_intent, "paused-gets-intent",
     "A paused activity gets a new intent at once."},
    {since(30), Rule::reset_spans_display, "reset-spans-display",
     "A reset visits every task, and pushes activities behind home once it has seen all."},
    {between(30, 33), Rule::pull_drags_all, "pull-drags-all",
     "A pulled activity takes everything above it along."},
    {between(19, 30), Rule::pending_queue, "pending-queue",
     "For 5 s after Home, other apps' starts wait in a queue."},
    {between(28, 30), Rule::gate_asks_real_caller, "gate-asks-real-caller",
     "The gate compares the front app with a PendingIntent's sender."},
    {since(21), Rule::real_caller_may_switch, "real-caller-may-switch",
     "A PendingIntent's sender can lend it STOP_APP_SWITCHES."},
    {since(24), Rule::failed_replay_crashes_caller, "failed-replay-crashes-caller",
     "A queued start that throws crashes its caller, and the queue still drains."},
    {since(29), Rule::background_restriction, "background-restriction",
     "A start from the background stays behind or is aborted, and reports success."},
    {only(29), Rule::unshown_top_counts_visible, "unshown-top-counts-visible",
     "A task whose top has never been shown counts as visible."},
    {since(31), Rule::switch_state, "switch-state",
     "After Home, being visible or recently active no longer allows a start."},
    {since(32), Rule::switch_state_softens, "switch-state-softens",
     "500 ms after Home, being visible allows a start again."},
    {only(35), Rule::cross_uid_start_blocked, "cross-uid-start-blocked",
     "An app that targets 35 cannot cover the home screen just for having been active lately."},
    {since(35), Rule::cross_uid_opt_in, "cross-uid-opt-in",
     "Targeting this release opts an app in to the rules on starts across apps."},
    {since(34), Rule::prompt_result, "prompt-result",
     "A resumed activity gets a result as soon as the other finishes."},
    {between(19, 22), Rule::no_history_lingers, "no-history-lingers",
     "A covered noHistory activity leaves its task only after the next resume."},
    {since(31), Rule::back_keeps_root, "back-keeps-root",
     "Back on a launcher root moves its task to the back instead of finishing it."},
    {between(31, 33), Rule::back_keeps_any_launcher, "back-keeps-any-launcher",
     "Back keeps a launcher root whoever started it."},
    {only(31), Rule::back_reads_base_intent, "back-reads-base-intent",
     "Back finishes a root that came through an alias."},
    {only(36), Rule::launch_source_overwritten, "launch-source-overwritten",
     "Every later start into a task changes whether Back keeps its top."},
    {since(30), Rule::force_stop_top_down, "force-stop-top-down",
     "Force-stop misses no task, and takes what is beneath the app's activities, not above."},
    {since(29), Rule::force_stop_drops_running, "force-stop-drops-running",
     "Force-stop removes the activities of the process whether or not they saved state."},
    {since(31), Rule::force_stop_spares_running, "force-stop-spares-running",
     "Force-stop takes other apps' activities only if they have no process."},
    {between(21, 23), Rule::overview_lists_100, "overview-lists-100",
     "Overview lists 100 tasks instead of 20."},
    {since(24), Rule::overview_lists_48, "overview-lists-48",
     "Overview lists 48 tasks."},
    {since(24), Rule::unresumed_start_listed, "unresumed-start-listed",
     "A start that does not resume lists its task."},
    {since(30), Rule::every_start_listed, "every-start-listed",
     "Every start that adds an activity lists its task."},
    {since(24), Rule::displaces_within_stack, "displaces-within-stack",
     "A task displaces only tasks of its own kind."},
    {since(28), Rule::displaces_one, "displaces-one",
     "A new entry displaces only the first that it matches."},
    {since(23), Rule::documents_count_by_component, "documents-count-by-component",
     "maxRecents counts the documents of one activity."},
    {since(24), Rule::equal_document_displaced, "equal-document-displaced",
     "A document displaces an equal one unless it has MULTIPLE_TASK."},
    {since(31), Rule::multiple_task_keeps_entry, "multiple-task-keeps-entry",
     "A MULTIPLE_TASK task displaces no other."},
    {since(33), Rule::identity_change_relists, "identity-change-relists",
     "A listed task that takes an identity is listed afresh."},
    {since(28), Rule::trim_destroys, "trim-destroys",
     "Tasks that are trimmed from Overview are destroyed."},
    {since(31), Rule::trims_when_idle, "trims-when-idle",
     "Overview is trimmed, and hidden tasks go, when the device is idle."},
    {between(29, 35), Rule::excluded_counts_home, "excluded-counts-home",
     "An excluded task stays only while it is the very first entry, home counted."},
    {only(36), Rule::excluded_needs_visible, "excluded-needs-visible",
     "An excluded task stays only while it is visible."},
    {since(30), Rule::hidden_tasks_destroyed, "hidden-tasks-destroyed",
     "Displaced tasks are destroyed when home comes forward."},
    {since(35), Rule::hidden_tasks_spared, "hidden-tasks-spared",
     "The 10 most recently displaced tasks are spared."},
    {between(19, 23), Rule::pick_marks_home, "pick-marks-home",
     "Picking a task in Overview marks it as returning to home."},
    {between(19, 21), Rule::swipe_needs_entry, "swipe-needs-entry",
     "Only a listed task can be swiped away, and its process dies whatever else it runs."},
    {since(29), Rule::swipe_spares_shown_process, "swipe-spares-shown-process",
     "A swipe kills no process that has an activity on screen."},
    {since(23), Rule::pinned_task_not_cleared, "pinned-task-not-cleared",
     "NEW_TASK with CLEAR_TASK on the pinned task is a violation."},
    {since(23), Rule::lock_task_allow_list, "lock-task-allow-list",
     "A device owner can allow apps beside the pinned one, and lockTaskMode counts."},
    {since(31), Rule::lock_checked_before_top, "lock-checked-before-top",
     "A new task violates lock task even if the intent could go to the top activity."},
    {since(33), Rule::violation_cancels, "violation-cancels",
     "A start that is not allowed cancels its request."},
    {since(28), Rule::pinned_root_free_when_covered, "pinned-root-free-when-covered",
     "A pinned task's root may finish while it is covered."},
    {since(27), Rule::reuse_keeps_pin, "reuse-keeps-pin",
     "Clearing a pinned task for reuse does not end lock task."},
});
// clang-format on

constexpr auto kRuleInfos = [] {
  std::array<RuleInfo, kRuleRows.size()> infos{};
  for (const RuleRow& row : kRuleRows) {
    infos.at(static_cast<std::size_t>(row.rule)) = {row.rule, row.name, row.summary};
  }
  return infos;
}();

constexpr auto kRulesByLevel = [] {
  std::array<RuleSet, number(kNewestLevel) + 1> sets{};
  for (int level = number(kOldestLevel); level <= number(kNewestLevel); ++level) {
    for (const RuleRow& row : kRuleRows) sets[level].set(row.rule, (row.levels & only(level)) != 0);
  }
  return sets;
}();

}  // namespace

Release::Release(ApiLevel level) : level_(level), rules_(kRulesByLevel.at(number(level))) {
  assert(is_supported(level));
}

bool targets(ApiLevel target_sdk, Rule rule) {
  const int level = std::clamp(number(target_sdk), number(kOldestLevel), number(kNewestLevel));
  return kRulesByLevel.at(level).contains(rule);
}

std::span<const RuleInfo> all_rules() { return kRuleInfos; }

}  // namespace launchcheck
