#include "engine/services/users.h"

#include <algorithm>
#include <cstdint>

#include "engine/lifecycle/resume.h"
#include "engine/stacks/stacks.h"
#include "engine/stacks/z_order.h"
#include "engine/start/admission/client.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// Lifts the tasks that the current user can see to the top of `stack`, in their order.
void lift_showing_tasks(System& sys, Stack& stack) {
  TaskId next = stack.bottom;
  for (std::uint32_t left = stack.task_count; left > 0; --left) {
    Task& task = sys[next];
    next = task.in_z_order.above;
    if (task.user == sys.current_user || top_running(sys, task) != nullptr) {
      position_task(sys, task, stack, stack.top);
    }
  }
}

}  // namespace

User& ensure_user(System& sys, UserId id) {
  const auto known = std::ranges::find(sys.users, id, &User::id);
  if (known != sys.users.end()) return *known;
  sys.processes.resize(sys.processes.size() + sys.apps.size());
  return sys.users.emplace_back(User{.id = id});
}

void switch_user(System& sys, UserId id) {
  if (id == sys.current_user) return;
  sys.locked_task = {};
  ensure_user(sys, sys.current_user).stack_in_front = sys.focus.stack;
  sys.current_user = id;
  for (const StackId stack : sys.shared_stacks) lift_showing_tasks(sys, sys[stack]);

  const StackId remembered = ensure_user(sys, id).stack_in_front;
  const StackId front = remembered && sys[remembered].top ? remembered : sys.home_stack;
  move_stack_to_front(sys, sys[front]);
  if (front == sys.home_stack) start_home(sys);
  resume_top_activity(sys);
}

}  // namespace launchcheck
