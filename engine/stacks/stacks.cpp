#include "engine/stacks/stacks.h"

#include "engine/stacks/movement.h"
#include "engine/stacks/z_order.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

const Stack* find_shared_stack(const System& sys, StackKind kind, DisplayId display) {
  for (const StackId id : sys.shared_stacks) {
    if (sys[id].kind == kind && sys[id].display == display) return &sys[id];
  }
  return nullptr;
}

bool returns_to_home_stack(const System& sys, const Stack& stack) {
  return sys.has(Rule::task_on_home_raises_home) && stack.kind == StackKind::fullscreen &&
         stack.bottom && sys[stack.bottom].intent.flags.has(Flag::new_task | Flag::task_on_home);
}

void raise_stack(System& sys, Stack& stack) {
  if (returns_to_home_stack(sys, stack)) {
    sys.because(Reason::task_on_home, sys[stack.bottom]);
    position_stack_in_front(sys, sys[sys.home_stack]);
  }
  const bool forgets_home = sys.has(Rule::refocus_forgets_home) && stack.id != sys.home_stack &&
                            (stack.id == sys.focus.stack || !stack.top);
  position_stack_in_front(sys, stack);
  set_focused_stack(sys, stack.id);
  if (forgets_home) sys.focus.last_stack = stack.id;
}

void release_stack(System& sys, Stack& stack) {
  for (User& user : sys.users) {
    if (user.stack_in_front == stack.id) user.stack_in_front = {};
  }
  if (sys.focus.last_stack == stack.id) sys.focus.last_stack = sys.focus.stack;
  sys.hierarchy.stacks.release(stack.id);
}

}  // namespace

Stack& stack_for(System& sys, StackKind kind, DisplayId display) {
  const bool shared = kind != StackKind::fullscreen || sys.has(Rule::shared_app_stack);
  if (const Stack* existing = shared ? find_shared_stack(sys, kind, display) : nullptr) {
    return sys[existing->id];
  }
  Stack& stack = sys.hierarchy.stacks.add();
  stack.kind = kind;
  stack.display = display;
  stack.shared = shared;
  if (shared) sys.shared_stacks.push_back(stack.id);
  return stack;
}

StackKind stack_kind_for(const System& sys, ActivityType type) {
  if (type == ActivityType::standard) return StackKind::fullscreen;
  if (type == ActivityType::home || !sys.has(Rule::own_stack_types)) return StackKind::home;
  return type == ActivityType::recents ? StackKind::recents : StackKind::assistant;
}

const Stack* docked_stack(const System& sys) {
  const Stack* docked = find_shared_stack(sys, StackKind::docked, DisplayId::primary);
  return docked != nullptr && docked->top ? docked : nullptr;
}

void set_focused_stack(System& sys, StackId stack) {
  if (stack == sys.focus.stack) return;
  sys.focus.last_stack = sys.focus.stack;
  sys.focus.stack = stack;
}

void move_stack_to_front(System& sys, Stack& stack) {
  raise_stack(sys, stack);
  if (sys.has(Rule::raising_focuses_top)) focus_on(sys, top_running(sys, stack));
}

void focus_on(System& sys, const ActivityRecord* activity) {
  if (activity == nullptr) return;
  Task& task = sys[activity->task];
  if (sys.has(Rule::focused_activity)) {
    if (sys.hierarchy.find(sys.focus.activity) == activity) return;
    sys.focus.activity = activity->token();
  } else if (sys.has(Rule::only_resumed_stays_put)) {
    if (sys.lifecycle.resumed == activity->id && task.stack == sys.focus.stack) return;
  } else if (task.stack == sys.focus.stack && top_running(sys, sys[task.stack]) == activity) {
    return;
  }
  raise_stack(sys, sys[task.stack]);
  if (sys.has(Rule::focus_lifts_task) || !sys.has(Rule::shared_app_stack)) {
    insert_task_at_top(sys, task, sys[task.stack]);
  }
}

bool focus_next_stack(System& sys, StackId skipped) {
  for (const Task& task : sys.front_to_back()) {
    if (task.stack == skipped || top_running(sys, task) == nullptr) continue;
    move_stack_to_front(sys, sys[task.stack]);
    return true;
  }
  return false;
}

bool focus_on_home(System& sys) {
  const ActivityRecord* home = home_activity(sys);
  if (home == nullptr) return false;
  Task& task = sys[home->task];
  Stack& stack = sys[sys.home_stack];
  position_task(sys, task, stack, stack.top);
  sys.focus.activity = sys.top_of(task)->token();
  raise_stack(sys, stack);
  return true;
}

void on_stack_emptied(System& sys, Stack& stack) {
  if (sys.focus.stack == stack.id) {
    const bool falls_to_home = !sys.has(Rule::focus_moves_with_task) &&
                               stack.kind == StackKind::fullscreen &&
                               stack.display == DisplayId::primary;
    if (falls_to_home || !focus_next_stack(sys, stack.id)) {
      move_stack_to_front(sys, sys[sys.home_stack]);
    }
  }
  if (!stack.shared) release_stack(sys, stack);
}

}  // namespace launchcheck
