#include "engine/services/force_stop.h"

#include <cstddef>
#include <functional>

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

/// Of the tasks that `counts` picks, the one at `place` from the back; null if there are fewer.
const Task* task_at(const Hierarchy& hierarchy, std::size_t place, auto counts) {
  for (const Task& task : walk_up<&Task::in_z_order>(hierarchy.tasks, hierarchy.z_order.bottom)) {
    if (counts(task) && place-- == 0) return &task;
  }
  return nullptr;
}

/// Android counts down through a list that finishing the front task reorders. The task that comes
/// forward takes a place that has been passed, and keeps its activities.
void finish_by_counting_down(System& sys, AppId app, auto is_in_list) {
  for (std::size_t place = sys.hierarchy.tasks.size(); place-- > 0;) {
    const Task* task = task_at(sys.hierarchy, place, is_in_list);
    if (task != nullptr) finish_from_the_root(sys, *task, app);
  }
}

void finish_stack_by_stack(System& sys, AppId app) {
  const auto is_apart = [&](const Task& task) {
    return task.stack == sys.home_stack && sys.has(Rule::shared_app_stack);
  };
  finish_by_counting_down(sys, app, std::not_fn(is_apart));
  finish_by_counting_down(sys, app, is_apart);
}

}  // namespace

void force_stop(System& sys, AppId app) {
  const bool spares_running = sys.has(Rule::force_stop_spares_running);
  if (spares_running) finish_from_the_top(sys, app);
  if (sys.has(Rule::force_stop_drops_running)) drop_running_activities(sys, app);
  for (const User& user : sys.users) end_process(sys, app, user.id);

  if (!sys.has(Rule::force_stop_top_down)) {
    finish_stack_by_stack(sys, app);
  } else if (!spares_running) {
    finish_from_the_top(sys, app);
  }
  resume_top_activity(sys);
}

}  // namespace launchcheck
