#include "properties/apps/app_invariants.h"

#include <algorithm>
#include <array>
#include <cstddef>

namespace launchcheck {
namespace {

constexpr auto kAppInvariants = std::to_array<AppInvariantInfo>({
    {AppInvariant::icon_keeps_stack, "icon-keeps-stack",
     "Returning by the icon shows the screen that the user left, and closes none."},
    {AppInvariant::main_not_duplicated, "main-not-duplicated",
     "Entering the app never puts a second copy of a launcher activity in its task."},
    {AppInvariant::app_in_one_task, "app-in-one-task",
     "The app has one card in Overview, and its launcher activity runs in one task."},
    {AppInvariant::result_delivered, "result-delivered",
     "A start for a result gets exactly one result: the one that the callee finished with."},
    {AppInvariant::intent_delivered, "intent-delivered",
     "A start that succeeds creates its target or hands it the intent."},
    {AppInvariant::task_not_hijacked, "task-not-hijacked",
     "Entering the app never shows a task or a screen that another app put there."},
    {AppInvariant::back_returns_to_sender, "back-returns-to-sender",
     "Back returns to the screen that opened this one."},
    {AppInvariant::stack_bounded, "stack-bounded",
     "Repeating an entry or a cycle of starts does not keep adding screens or tasks."},
    {AppInvariant::same_on_all_releases, "same-on-all-releases",
     "The same steps leave the same screens on every release that the app supports."},
});

}  // namespace

std::span<const AppInvariantInfo> all_app_invariants() { return kAppInvariants; }

std::optional<AppInvariant> find_app_invariant(std::string_view id) {
  const auto* found = std::ranges::find(kAppInvariants, id, &AppInvariantInfo::id);
  if (found == kAppInvariants.end()) return std::nullopt;
  return found->invariant;
}

std::string_view id_of(AppInvariant invariant) {
  return kAppInvariants.at(static_cast<std::size_t>(invariant)).id;
}

}  // namespace launchcheck
