#include "engine/stacks/return_to_home.h"

#include "engine/stacks/z_order.h"
#include "engine/tasks/contents.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// False if there is no task of the same user above to take the mark.
bool pass_mark_up(System& sys, const Task& task) {
  for (const Task* next = task_above(sys, task); next != nullptr; next = task_above(sys, *next)) {
    if (next->user != task.user) continue;
    sys[next->id].returns_to_home = true;
    return true;
  }
  return false;
}

bool takes_marks(const Stack& stack) {
  return stack.kind != StackKind::home && stack.kind != StackKind::recents &&
         stack.display == DisplayId::primary;
}

bool is_top_finishing_task(const System& sys, const Task& task) {
  for (const Task* at = &task; at != nullptr; at = task_above(sys, *at)) {
    if (top_running(sys, *at) != nullptr) return false;
  }
  return true;
}

/// Someone has to lead home: failing all others, the task just above the one that sank.
void keep_one_mark_above(System& sys, const Task& bottom) {
  const Task* task = top_task(sys, sys[bottom.stack]);
  for (; task != &bottom; task = task_below(sys, *task)) {
    if (task->returns_to_home) return;
  }
  if (const Task* above = task_above(sys, bottom)) sys[above->id].returns_to_home = true;
}

}  // namespace

void mark_for_top_insertion(System& sys, Task& task, const Stack& stack) {
  bool keeps_mark = false;
  if (task.returns_to_home && sys.has(Rule::mark_passes_up)) {
    const bool passed = task.stack == stack.id && pass_mark_up(sys, task);
    keeps_mark = !passed && sys.has(Rule::last_mark_stays);
  }
  if (!takes_marks(stack)) {
    task.returns_to_home = false;
    return;
  }
  const bool from_home = sys.focus.last_stack == sys.home_stack;
  if (from_home || stack.top != task.id) task.returns_to_home = from_home || keeps_mark;
}

void pass_mark_on_removal(System& sys, const Task& task) {
  const Task* above = task_above(sys, task);
  if (task.returns_to_home && above != nullptr) sys[above->id].returns_to_home = true;
}

bool sink_marked_task(System& sys, Task& task) {
  const bool was_last_marked =
      task.returns_to_home && sys.has(Rule::mark_passes_up) && !pass_mark_up(sys, task);
  Stack& stack = sys[task.stack];
  position_task(sys, task, stack, {});
  keep_one_mark_above(sys, task);

  const bool is_resumed = sys.lifecycle.resumed && sys[sys.lifecycle.resumed].task == task.id;
  const bool goes_home = was_last_marked || (is_resumed && task.returns_to_home) ||
                         (stack.task_count == 1 && stack.display == DisplayId::primary);
  if (goes_home) task.returns_to_home = false;
  return goes_home;
}

bool ends_task_over_home(const System& sys, const ActivityRecord& finishing) {
  const Task& task = sys[finishing.task];
  if (!finishing.front_of_task || !task.returns_to_home) return false;
  return sys.has(Rule::finishing_tasks_skipped) ? is_top_finishing_task(sys, task)
                                                : sys[task.stack].top == task.id;
}

bool resumes_home_instead(System& sys, const ActivityRecord& previous, const ActivityRecord& next) {
  Task& task = sys[previous.task];
  if (!previous.finishing || !previous.front_of_task || !task.returns_to_home ||
      task.stack != sys[next.task].stack) {
    return false;
  }
  if (task.id == next.task) {
    mark_root(sys, task);
    return false;
  }
  const Task* above = task_above(sys, task);
  if (above != nullptr) sys[above->id].returns_to_home = true;
  return above == nullptr;
}

}  // namespace launchcheck
