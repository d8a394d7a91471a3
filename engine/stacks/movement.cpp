#include "engine/stacks/movement.h"

#include "engine/lifecycle/resume.h"
#include "engine/overview/overview.h"
#include "engine/services/lock_task.h"
#include "engine/stacks/return_to_home.h"
#include "engine/stacks/stacks.h"
#include "engine/stacks/z_order.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// The highest task of `stack`, `moving` aside, that the current user cannot see.
TaskId highest_hidden_task(const System& sys, const Stack& stack, const Task& moving) {
  for (const Task* task = top_task(sys, stack); task != nullptr; task = task_below(sys, *task)) {
    if (task != &moving && task->user != sys.current_user) return task->id;
  }
  return {};
}

}  // namespace

void insert_task_at_top(System& sys, Task& task, Stack& stack, const ActivityRecord* starting) {
  if (sys.has(Rule::shared_app_stack)) mark_for_top_insertion(sys, task, stack);
  const bool shows =
      task.user == sys.current_user ||
      (starting != nullptr ? starting->show_for_all_users : top_running(sys, task) != nullptr);
  position_task(sys, task, stack, shows ? stack.top : highest_hidden_task(sys, stack, task));
}

void reparent_task(System& sys, Task& task, Stack& stack) {
  Stack& previous = sys[task.stack];
  if (&previous == &stack) return;
  pass_mark_on_removal(sys, task);
  task.returns_to_home = false;
  insert_task_at_top(sys, task, stack);
  move_stack_to_front(sys, stack);
  if (!previous.top) on_stack_emptied(sys, previous);
}

void move_task_to_front(System& sys, Task& task) {
  Stack& stack = sys[task.stack];
  insert_task_at_top(sys, task, stack);
  if (!sys.has(Rule::front_takes_focus)) {
    move_stack_to_front(sys, stack);
  } else if (top_running(sys, task) != nullptr) {
    focus_on(sys, top_running(sys, stack));
  } else if (sys.top_of(task) != nullptr) {
    add_to_overview(sys, task);
  }
}

void move_task_to_back(System& sys, Task& task) {
  if (refuses_to_move_back(sys, task)) return;
  Stack& stack = sys[task.stack];
  if (sys.has(Rule::shared_app_stack)) {
    if (sink_marked_task(sys, task)) {
      sys.because(Reason::returns_to_home, task);
      resume_home(sys, nullptr);
      return;
    }
  } else {
    position_task(sys, task, stack, {});
    position_stack_at_back(sys, stack);
    const StackId front = sys[sys.hierarchy.z_order.top].stack;
    if (sys.focus.stack == stack.id) set_focused_stack(sys, front);
  }
  resume_top_activity(sys);
}

void remove_empty_task(System& sys, Task& task) {
  Stack& stack = sys[task.stack];
  if (task.returns_to_home && stack.id == sys.focus.stack && stack.top == task.id) {
    focus_on_home(sys);
  }
  end_lock_task_of(sys, task);
  pass_mark_on_removal(sys, task);
  detach_task(sys, task);
  on_task_emptied(sys, task);
  retire_task(sys, task);
  if (!stack.top) on_stack_emptied(sys, stack);
}

void retire_task(System& sys, Task& task) {
  if (task.retired || task.stack) return;
  task.retired = true;
  sys.retired_tasks.push_back(task.id);
}

void release_retired_tasks(System& sys) {
  for (const TaskId id : sys.retired_tasks) {
    Task& task = sys[id];
    task.retired = false;
    if (!task.stack && task.listing == Listing::unlisted) sys.hierarchy.tasks.release(id);
  }
  sys.retired_tasks.clear();
}

}  // namespace launchcheck
