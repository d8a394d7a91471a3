#include "engine/overview/trimming.h"

#include <algorithm>
#include <chrono>
#include <cstdint>

#include "engine/overview/overview.h"

namespace launchcheck {
namespace {

constexpr std::uint32_t kAlwaysShownTasks = 5;
constexpr Millis kSessionLength = std::chrono::hours{6};
constexpr std::uint32_t kSparedHiddenTasks = 10;

bool is_showing(System& sys, const Task& task) {
  return std::ranges::any_of(sys.top_down(task), [](const ActivityRecord& activity) {
    return activity.visible && !activity.finishing;
  });
}

void trim(System& sys, Task& task) {
  sys.because(Reason::trimmed, task);
  remove_from_overview(sys, task);
  if (sys.has(Rule::trim_destroys)) remove_task(sys, task, FinishCause::trimmed);
}

/// `place` counts the app tasks of the list from 1.
bool is_in_range(System& sys, const Task& task, std::uint32_t place) {
  if (task.intent.flags.has(Flag::exclude_from_recents)) {
    if (sys.has(Rule::excluded_needs_visible)) return is_showing(sys, task);
    return sys.has(Rule::excluded_counts_home) ? sys.recents.listed.top == task.id : place == 1;
  }
  return place <= kAlwaysShownTasks || sys.now - task.last_active_time <= kSessionLength;
}

bool is_behind_home(const System& sys, const Task& task) {
  if (!task.stack) return true;
  const TaskId home = sys[sys.home_stack].bottom;
  return home && task.display == DisplayId::primary && task.rank < sys[home].rank;
}

void trim_tasks_out_of_range(System& sys) {
  if (sys.recents.excluded_count == 0 && sys.now <= kSessionLength) return;
  std::uint32_t place = 0;
  for (TaskId next = sys.recents.listed.top; next;) {
    Task& task = sys[next];
    next = task.in_overview.below;
    if (task.type != ActivityType::standard || task.id == sys.locked_task) continue;
    if (is_in_range(sys, task, ++place) || !is_behind_home(sys, task)) continue;
    trim(sys, task);
    if (next && sys[next].listing != Listing::listed) return;
  }
}

}  // namespace

void trim_overview(System& sys) {
  const std::uint32_t cap = std::max<std::uint32_t>(overview_cap(sys), 1);
  while (sys.recents.listed_count > cap) trim(sys, sys[sys.recents.listed.bottom]);
  if (sys.has(Rule::trim_destroys)) trim_tasks_out_of_range(sys);
}

void destroy_hidden_tasks(System& sys) {
  std::uint32_t spared = sys.has(Rule::hidden_tasks_spared) ? kSparedHiddenTasks : 0;
  for (Task& task : walk_down<&Task::in_overview>(sys.hierarchy.tasks, sys.recents.hidden.top)) {
    if (task.listing != Listing::hidden) break;
    if (spared > 0) {
      --spared;
    } else if (!is_showing(sys, task)) {
      sys.because(Reason::hidden_task_destroyed, task);
      remove_task(sys, task, FinishCause::hidden_task);
    }
  }
}

}  // namespace launchcheck
