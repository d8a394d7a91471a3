#include "engine/services/force_stop.h"

#include <cstddef>

#include "engine/lifecycle/finish.h"
#include "engine/lifecycle/resume.h"
#include "engine/services/processes.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

void finish_stopped(System& sys, ActivityRecord& activity) {
  if (activity.finishing) return;
  sys.because(Reason::force_stopped, activity);
  finish_activity(sys, activity, FinishCause::process_died);
}

void drop_running_activities(System& sys, AppId app) {
  choose_activities(sys, [&](const ActivityRecord& at) { return at.attached && at.app == app; });
  for (const ActivityId id : sys.chosen_activities) {
    if (!sys[id].finishing) sys.because(Reason::force_stopped, sys[id]);
    destroy_activity(sys, sys[id], FinishCause::process_died);
  }
}

/// In each task, the app's highest activity and everything beneath it.
void finish_from_the_top(System& sys, AppId app) {
  TaskId task_of_app;
  choose_activities(sys, [&](const ActivityRecord& activity) {
    if (activity.app == app) task_of_app = activity.task;
    return activity.task == task_of_app &&
           !(activity.attached && sys.has(Rule::force_stop_spares_running));
  });
  for (const ActivityId id : sys.chosen_activities) finish_stopped(sys, sys[id]);
}

/// The app's lowest activity and everything above it.
void finish_from_the_root(System& sys, const Task& task, AppId app) {
  bool reached = false;
  for (ActivityRecord& activity : sys.root_up(task)) {
    reached |= activity.app == app;
    if (reached) finish_stopped(sys, activity);
  }
}

/// The task at `place` among the app tasks, counted from 0 at the back; null if there are fewer.
const Task* app_task_at(const System& sys, std::size_t place) {
  const Hierarchy& hierarchy = sys.hierarchy;
  for (const Task& task : walk_up<&Task::in_z_order>(hierarchy.tasks, hierarchy.z_order.bottom)) {
    const bool counts = task.stack != sys.home_stack || !sys.has(Rule::shared_app_stack);
    if (counts && place-- == 0) return &task;
  }
  return nullptr;
}

const Task* home_stack_task_at(const System& sys, std::size_t place) {
  const Stack& stack = sys[sys.home_stack];
  const Task* task = stack.bottom ? &sys[stack.bottom] : nullptr;
  while (task != nullptr && place-- > 0) task = task_above(sys, *task);
  return task;
}

/// Android counts down through a list that finishing the front task reorders. The task that comes
/// forward takes a place that has been passed, and keeps its activities.
void finish_by_counting_down(System& sys, AppId app) {
  for (std::size_t place = sys.hierarchy.tasks.size(); place-- > 0;) {
    if (const Task* task = app_task_at(sys, place)) finish_from_the_root(sys, *task, app);
  }
  if (!sys.has(Rule::shared_app_stack)) return;
  for (std::size_t place = sys[sys.home_stack].task_count; place-- > 0;) {
    if (const Task* task = home_stack_task_at(sys, place)) finish_from_the_root(sys, *task, app);
  }
}

}  // namespace

void force_stop(System& sys, AppId app) {
  const bool spares_running = sys.has(Rule::force_stop_spares_running);
  if (spares_running) finish_from_the_top(sys, app);
  if (sys.has(Rule::force_stop_drops_running)) drop_running_activities(sys, app);
  for (const User& user : sys.users) end_process(sys, app, user.id);

  if (!sys.has(Rule::force_stop_top_down)) {
    finish_by_counting_down(sys, app);
  } else if (!spares_running) {
    finish_from_the_top(sys, app);
  }
  resume_top_activity(sys);
}

}  // namespace launchcheck
