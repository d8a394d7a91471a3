#include "engine/services/lock_task.h"

#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// `always` is honoured only for privileged apps, which a catalog does not have.
LockTaskMode lock_task_mode_of(const System& sys, ComponentId component) {
  if (!component || !sys.has(Rule::lock_task_allow_list)) return LockTaskMode::normal;
  return (*sys.catalog)[component].lock_task_mode;
}

bool is_allow_listed(const System& sys, ComponentId component) {
  const Catalog& catalog = *sys.catalog;
  return component && sys.has(Rule::lock_task_allow_list) &&
         catalog[catalog[component].app].lock_task_allowed &&
         lock_task_mode_of(sys, component) != LockTaskMode::never;
}

bool refuses_start_of(System& sys, ComponentId base_component) {
  if (!sys.locked_task || is_allow_listed(sys, base_component)) return false;
  sys.because(Reason::lock_task_violation, sys[sys.locked_task]);
  return true;
}

}  // namespace

void pin_front_task(System& sys) {
  const ActivityRecord* top = top_running(sys, sys[sys.focus.stack]);
  if (top == nullptr || sys.locked_task) return;
  const Task& task = sys[top->task];
  if (lock_task_mode_of(sys, task.base_component) != LockTaskMode::never) sys.locked_task = task.id;
}

void lock_if_launchable(System& sys, const Task& task) {
  if (!sys.locked_task &&
      lock_task_mode_of(sys, task.base_component) == LockTaskMode::if_whitelisted &&
      is_allow_listed(sys, task.base_component)) {
    sys.locked_task = task.id;
  }
}

void end_lock_task_of(System& sys, const Task& task) {
  if (sys.locked_task != task.id) return;
  sys.because(Reason::lock_task_ended, task);
  sys.locked_task = {};
}

bool violates_lock_task(System& sys, const Task& task, bool clears) {
  if (sys.locked_task == task.id && !(clears && sys.has(Rule::pinned_task_not_cleared))) {
    return false;
  }
  return refuses_start_of(sys, task.base_component);
}

bool violates_lock_task(System& sys, const ActivityRecord& root) {
  return refuses_start_of(sys, root.instance.component);
}

bool refuses_to_finish(System& sys, const ActivityRecord& activity) {
  if (sys.locked_task != activity.task) return false;
  const Task& task = sys[activity.task];
  if (sys.root_of(task) != &activity) return false;
  if (sys.has(Rule::pinned_root_free_when_covered) && sys.top_of(task) != &activity) return false;
  sys.because(Reason::pinned_stays, task);
  return true;
}

bool refuses_to_move_back(System& sys, const Task& task) {
  if (sys.locked_task != task.id) return false;
  sys.because(Reason::pinned_stays, task);
  return true;
}

}  // namespace launchcheck
