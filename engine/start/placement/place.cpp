#include "engine/start/placement/place.h"

#include "engine/lifecycle/delivery.h"
#include "engine/lifecycle/resume.h"
#include "engine/overview/overview.h"
#include "engine/services/users.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/stacks/z_order.h"
#include "engine/tasks/contents.h"
#include "engine/tasks/identity.h"
#include "engine/tasks/queries.h"
#include "engine/tasks/reset.h"

namespace launchcheck {
namespace {

bool is_docked(const System& sys, const Task& task) {
  return task.stack && sys[task.stack].kind == StackKind::docked;
}

bool launches_adjacent(const System& sys, const Starter& start) {
  return start.has(Flag::launch_adjacent) && start.source != nullptr &&
         start.display == DisplayId::primary && docked_stack(sys) != nullptr;
}

/// A start stays on its source's side of a split screen, and LAUNCH_ADJACENT crosses over.
bool lands_docked(const System& sys, const Starter& start) {
  if (start.source == nullptr || start.display != DisplayId::primary) return false;
  return is_docked(sys, sys[start.source->task]) != launches_adjacent(sys, start);
}

/// On old releases an activity that joins a covered task is only recorded there.
bool is_covered(const System& sys, const Task& task) {
  for (const Task* above = task_above(sys, task); above != nullptr;
       above = task_above(sys, *above)) {
    if (sys.hierarchy.top_of(*above) != nullptr) return true;
  }
  return false;
}

void mark_new_root(System& sys, Task& task, ActivityRecord& added, bool begins_task) {
  if (sys.has(Rule::root_mark_recomputed)) {
    mark_root(sys, task);
  } else {
    added.front_of_task = begins_task;
  }
}

void show(System& sys, const Starter& start, Task& task, const ActivityRecord& added) {
  const bool takes_focus = sys.has(Rule::focused_activity) && !start.options.behind;
  if (sys.has(Rule::unresumed_start_listed)) {
    if (!start.options.resume) {
      add_to_overview(sys, task);
      return;
    }
    if (takes_focus) focus_on(sys, &added);
    resume_top_activity(sys);
    return;
  }
  if (start.options.resume && !is_covered(sys, task)) resume_top_activity(sys);
  if (takes_focus) focus_on(sys, &added);
}

}  // namespace

Stack& launch_stack(System& sys, const Starter& start) {
  StackKind kind = stack_kind_for(sys, start.activity.type);
  if (kind == StackKind::fullscreen) {
    if (launches_adjacent(sys, start)) sys.because(Reason::launched_adjacent);
    if (lands_docked(sys, start)) kind = StackKind::docked;
  }
  return stack_for(sys, kind, start.display);
}

bool wants_another_stack(const System& sys, const Starter& start, const Task& task) {
  if (task.type != ActivityType::standard || start.activity.type != ActivityType::standard) {
    return false;
  }
  if (start.options.display && *start.options.display != task.display) return true;
  return launches_adjacent(sys, start) && lands_docked(sys, start) != is_docked(sys, task);
}

Task& create_task_for(System& sys, const Starter& start, Stack& stack) {
  Task& task = start.lender != nullptr ? create_task_from(sys, start.activity, *start.lender)
                                       : create_task(sys, start.activity);
  task.voice_session = start.request.voice;
  sys.because(Reason::new_task, task);
  if (start.options.behind) {
    sys.because(Reason::launched_behind, task);
    position_task(sys, task, stack, {});
    if (!stack.shared) position_stack_at_back(sys, stack);
    return task;
  }
  insert_task_at_top(sys, task, stack, &start.activity);
  if (sys.has(Rule::new_stack_takes_focus) && ok_to_show(sys, start.activity)) {
    position_stack_in_front(sys, stack);
    set_focused_stack(sys, stack.id);
  }

  return task;
}

void restore_task(System& sys, const Starter& start, Task& task) {
  if (task.stack) return;
  insert_task_at_top(sys, task, stack_for(sys, stack_kind_for(sys, task.type), task.display),
                     &start.activity);
}

StartResult abort_start(System& sys, Starter& start, Reason reason) {
  sys.because(reason);
  sys.emit(EventKind::launch_aborted);
  cancel_result(sys, start.activity.result_to);
  return StartResult::success;
}

void add_and_show(System& sys, Starter& start, Task& task, bool begins_task) {
  ActivityRecord& added = add_activity(sys, task, start.activity);
  if (!start.reported) start.reported = added.instance;
  if (added.delayed_resume) sys.because(Reason::resume_delayed, added);
  if (begins_task && !start.options.behind && !start.avoids_front) {
    insert_task_at_top(sys, task, sys[task.stack], &added);
  }
  mark_new_root(sys, task, added, begins_task);
  if (begins_task && start.has(Flag::reset_task_if_needed)) reset_task(sys, task, added);

  if (!task.stack || added.finishing) {
    resume_top_activity(sys);
    return;
  }
  show(sys, start, task, added);
  if (start.options.behind || sys.has(Rule::every_start_listed)) add_to_overview(sys, task);
  if (added.user != sys.current_user) ensure_user(sys, added.user).stack_in_front = task.stack;
}

}  // namespace launchcheck
