#include "engine/stacks/z_order.h"

#include <cstdint>

namespace launchcheck {
namespace {

/// Leaves room for 20 insertions at one place before the ranks have to be spread out again.
constexpr std::int64_t kRankGap = std::int64_t{1} << 20;

void spread_ranks(System& sys) {
  std::int64_t rank = 0;
  for (Task& task : sys.front_to_back()) task.rank = rank -= kRankGap;
}

void assign_rank(System& sys, Task& task) {
  const auto [above, below] = task.in_z_order;
  if (!above) {
    task.rank = below ? sys[below].rank + kRankGap : 0;
  } else if (!below) {
    task.rank = sys[above].rank - kRankGap;
  } else if (const std::int64_t room = sys[above].rank - sys[below].rank; room > 1) {
    task.rank = sys[below].rank + (room / 2);
  } else {
    spread_ranks(sys);
  }
}

void link_above(System& sys, Task& task, TaskId below) {
  sys.hierarchy.z_order.insert_above(sys.hierarchy.tasks, task, below);
  assign_rank(sys, task);
}

void move_above(System& sys, Task& task, TaskId below) {
  sys.hierarchy.z_order.erase(sys.hierarchy.tasks, task);
  link_above(sys, task, below);
  if (sys.keeps_index()) sys.index.reposition(sys.hierarchy.tasks, task);
}

void leave_stack(System& sys, Task& task) {
  Stack& stack = sys[task.stack];
  const bool was_last = --stack.task_count == 0;
  if (stack.top == task.id) stack.top = was_last ? TaskId{} : task.in_z_order.below;
  if (stack.bottom == task.id) stack.bottom = was_last ? TaskId{} : task.in_z_order.above;
  sys.hierarchy.z_order.erase(sys.hierarchy.tasks, task);
  task.stack = {};
}

/// Moves the tasks from `top` down to `bottom` behind all others, in their order.
void send_run_to_back(System& sys, TaskId top, TaskId bottom) {
  for (Task& task : walk_down<&Task::in_z_order>(sys.hierarchy.tasks, top)) {
    move_above(sys, task, {});
    if (task.id == bottom) break;
  }
}

}  // namespace

void position_task(System& sys, Task& task, Stack& stack, TaskId below) {
  const bool in_place = below ? below == task.id : stack.bottom == task.id;
  if (in_place) return;
  const bool was_attached = static_cast<bool>(task.stack);
  if (was_attached) leave_stack(sys, task);

  if (stack.task_count++ == 0) {
    link_above(sys, task, sys.hierarchy.z_order.top);
    stack.top = stack.bottom = task.id;
  } else if (below) {
    link_above(sys, task, below);
    if (below == stack.top) stack.top = task.id;
  } else {
    link_above(sys, task, sys[stack.bottom].in_z_order.below);
    stack.bottom = task.id;
  }
  task.stack = stack.id;
  task.display = stack.display;

  if (!sys.keeps_index()) return;
  if (was_attached) {
    sys.index.reposition(sys.hierarchy.tasks, task);
  } else {
    sys.index.add(sys.hierarchy.tasks, task);
  }
}

void detach_task(System& sys, Task& task) {
  if (sys.keeps_index()) sys.index.remove(sys.hierarchy.tasks, task);
  leave_stack(sys, task);
}

void position_stack_in_front(System& sys, const Stack& stack) {
  const auto& z_order = sys.hierarchy.z_order;
  if (!stack.top || stack.top == z_order.top) return;
  // The one app stack of old releases swaps places with home: move the short side.
  if (stack.bottom == z_order.bottom && stack.id != sys.home_stack && stack.shared) {
    send_run_to_back(sys, z_order.top, sys[stack.top].in_z_order.above);
    return;
  }
  for (Task& task : walk_up<&Task::in_z_order>(sys.hierarchy.tasks, stack.bottom)) {
    move_above(sys, task, z_order.top);
    if (task.id == stack.top) break;
  }
}

void position_stack_at_back(System& sys, const Stack& stack) {
  if (stack.top && stack.bottom != sys.hierarchy.z_order.bottom) {
    send_run_to_back(sys, stack.top, stack.bottom);
  }
}

}  // namespace launchcheck
