#include "engine/lifecycle/finish.h"

#include "engine/lifecycle/delivery.h"
#include "engine/lifecycle/resume.h"
#include "engine/services/lock_task.h"
#include "engine/stacks/return_to_home.h"
#include "engine/stacks/stacks.h"
#include "engine/tasks/contents.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

void mark_finishing(System& sys, ActivityRecord& activity, FinishCause cause) {
  activity.finishing = true;
  sys.emit(EventKind::finished, activity).cause = cause;
}

/// The activity above inherits being the root, and being the point that a reset clears down to.
void hand_roles_upward(System& sys, const ActivityRecord& activity) {
  if (!activity.in_task.above) return;
  ActivityRecord& above = sys[activity.in_task.above];
  if (sys.has(Rule::root_mark_recomputed)) {
    mark_root(sys, sys[activity.task]);
  } else {
    above.front_of_task |= activity.front_of_task;
  }
  if (activity.intent.flags.has(Flag::new_document)) above.intent.flags.add(Flag::new_document);
}

bool holds_the_focus(const System& sys, const ActivityRecord& activity) {
  if (sys[activity.task].stack != sys.focus.stack) return false;
  if (sys.has(Rule::focused_activity)) return sys.focus.activity.instance == activity.instance;
  const ActivityId resumed = sys.lifecycle.resumed;
  return !resumed || resumed == activity.id || sys[sys[resumed].task].stack != sys.focus.stack;
}

void pass_focus_on(System& sys, const ActivityRecord& activity) {
  if (!holds_the_focus(sys, activity)) return;
  const Task& task = sys[activity.task];
  const Stack& stack = sys[task.stack];
  if (sys.has(Rule::shared_app_stack)) {
    if (ends_task_over_home(sys, activity) && focus_on_home(sys)) {
      sys.because(Reason::returns_to_home, task);
    } else {
      focus_on(sys, top_running(sys, stack));
    }
    return;
  }
  const bool stays = task.being_reused && sys.has(Rule::reuse_keeps_focus);
  if (!stays && top_running(sys, stack) == nullptr) focus_next_stack(sys, stack.id);
}

bool ends_its_task(System& sys, const ActivityRecord& activity) {
  const Task& task = sys[activity.task];
  if (task.being_reused && sys.has(Rule::reuse_keeps_pin)) return false;
  return sys.has(Rule::focus_moves_with_task) ? sys.top_of(task) == nullptr
                                              : !activity.in_task.below;
}

}  // namespace

void finish_activity(System& sys, ActivityRecord& activity, FinishCause cause, int result_code) {
  if (activity.finishing) return;
  mark_finishing(sys, activity, cause);
  hand_roles_upward(sys, activity);
  pass_focus_on(sys, activity);
  send_finish_result(sys, activity, result_code);

  if (activity.state == ActivityState::resumed) {
    start_pausing(sys);
    if (sys.locked_task && ends_its_task(sys, activity)) end_lock_task_of(sys, sys[activity.task]);
  } else if (!activity.attached) {
    destroy_activity(sys, activity);
  } else if (cause == FinishCause::no_history && sys.has(Rule::no_history_lingers)) {
    sys.lifecycle.lingering.push_back(activity.token());
  } else if (activity.state != ActivityState::pausing) {
    sys.lifecycle.destroying.push_back(activity.token());
  }
}

void finish_above(System& sys, Task& task, const ActivityRecord* floor, FinishCause cause,
                  std::optional<Reason> reason) {
  const bool spares_overlays = task.being_reused && sys.has(Rule::clear_spares_overlays);
  const auto finish = [&](ActivityRecord& activity) {
    if (activity.finishing || (activity.overlay && spares_overlays)) return;
    if (reason) sys.because(*reason, activity);
    finish_activity(sys, activity, cause);
  };
  if (sys.has(Rule::clears_top_down)) {
    for (ActivityRecord& activity : sys.top_down(task)) {
      if (&activity == floor) break;
      finish(activity);
    }
    return;
  }
  const ActivityId lowest = floor != nullptr ? floor->in_task.above : task.activities.bottom;
  for (ActivityRecord& activity :
       walk_up<&ActivityRecord::in_task>(sys.hierarchy.activities, lowest)) {
    finish(activity);
  }
}

void finish_task(System& sys, Task& task, FinishCause cause) {
  finish_above(sys, task, nullptr, cause);
}

void destroy_activity(System& sys, ActivityRecord& activity, FinishCause cause) {
  if (activity.state == ActivityState::destroyed) return;
  if (!activity.finishing) mark_finishing(sys, activity, cause);
  send_finish_result(sys, activity, kResultCanceled);
  if (sys.lifecycle.resumed == activity.id) sys.lifecycle.resumed = {};
  if (sys.lifecycle.pausing == activity.id) sys.lifecycle.pausing = {};
  activity.state = ActivityState::destroyed;
  activity.attached = activity.visible = false;
  remove_activity(sys, activity);
}

}  // namespace launchcheck
