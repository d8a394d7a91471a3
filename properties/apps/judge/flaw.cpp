#include "properties/apps/judge/flaw.h"

#include <array>
#include <cassert>
#include <cstddef>

namespace launchcheck::apps {
namespace {

constexpr auto kFlaws = std::to_array<FlawInfo>({
    {Flaw::icon_closes_screen, AppInvariant::icon_keeps_stack, "icon",
     "Returning by the icon of {subject} closes {other}, which the user had left open"},
    {Flaw::icon_shows_other_screen, AppInvariant::icon_keeps_stack, "icon",
     "Returning by the icon of {subject} does not bring back the {other} that the user left open"},
    {Flaw::main_duplicated, AppInvariant::main_not_duplicated, "second-copy",
     "Entering the app in two different ways stacks a second {subject} on the first, so Back "
     "shows it again"},
    {Flaw::main_in_two_tasks, AppInvariant::app_in_one_task, "split",
     "{subject} runs in two tasks at once, each copy with its own state"},
    {Flaw::second_task, AppInvariant::app_in_one_task, "split",
     "The app is split into two tasks, one rooted in {other} and one in {subject}"},
    {Flaw::result_cancelled_early, AppInvariant::result_delivered, "no-link",
     "{other} is told \"cancelled\" as soon as it starts {subject} for a result"},
    {Flaw::result_never_sent, AppInvariant::result_delivered, "no-link",
     "{other} starts {subject} for a result and never gets one"},
    {Flaw::caller_finished, AppInvariant::result_delivered, "caller-finished",
     "{subject} is finished while it waits for a result, which then reaches nobody"},
    {Flaw::callee_duplicated, AppInvariant::result_delivered, "callee-duplicated",
     "Returning to {subject} creates a second one, so the result that {other} waits for never "
     "comes"},
    {Flaw::intent_dropped, AppInvariant::intent_delivered, "task-reused",
     "Once an intent for {subject} has begun a task, the same intent again only brings that task "
     "forward and is not delivered"},
    {Flaw::icon_opens_entry_task, AppInvariant::intent_delivered, "task-reused",
     "Once {subject} has begun the app's task, the icon shows that task and never starts {other}"},
    {Flaw::icons_share_task, AppInvariant::intent_delivered, "shared-task",
     "The icon of {subject} only brings back the task of {other}, which has the same affinity"},
    {Flaw::task_taken, AppInvariant::task_not_hijacked, "affinity",
     "An app that names the same task affinity and runs first owns the task that {subject} opens "
     "in"},
    {Flaw::screen_planted, AppInvariant::task_not_hijacked, "affinity",
     "An app that names the same task affinity can put its own screen in the task of {subject}"},
    {Flaw::back_goes_deeper, AppInvariant::back_returns_to_sender, "deeper",
     "Back from {subject} shows an older screen of the app instead of {other}, which opened it"},
    {Flaw::back_leaves_app, AppInvariant::back_returns_to_sender, "away",
     "Back from {subject} leaves the app instead of returning to {other}, which opened it"},
    {Flaw::entry_piles_up, AppInvariant::stack_bounded, "entry",
     "Each time the same intent arrives it adds another {subject}, without limit"},
    {Flaw::cycle_piles_up, AppInvariant::stack_bounded, "cycle",
     "Each trip round {cycle} adds screens, without limit"},
    {Flaw::own_kind_piles_up, AppInvariant::stack_bounded, "own-kind",
     "{subject} opens another {subject} on top of itself, without limit"},
    {Flaw::releases_differ, AppInvariant::same_on_all_releases, "rule",
     "The same steps leave the app's tasks as {tasks}"},
});

}  // namespace

const FlawInfo& info_of(Flaw flaw) {
  const FlawInfo& info = kFlaws.at(static_cast<std::size_t>(flaw));
  assert(info.flaw == flaw);
  return info;
}

}  // namespace launchcheck::apps
