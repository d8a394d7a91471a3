#include "engine/lifecycle/app_calls.h"

#include "engine/lifecycle/finish.h"
#include "engine/overview/overview.h"
#include "engine/services/lock_task.h"
#include "engine/services/processes.h"
#include "engine/stacks/movement.h"
#include "engine/tasks/identity.h"

namespace launchcheck {
namespace {

bool is_main_intent(const Intent& intent) {
  return intent.asks_the_same_as(
      {.action = symbols::kActionMain, .categories = symbols::kOnlyLauncher});
}

bool back_keeps(const System& sys, const ActivityRecord& activity) {
  const Task& task = sys[activity.task];
  if (!sys.has(Rule::back_keeps_root) || effective_root(sys, task) != &activity) return false;
  const ComponentId base =
      sys.has(Rule::back_reads_base_intent) ? task.intent.component : task.base_component;
  if (activity.real_component != base) return false;
  return (activity.launched_from_home && is_main_intent(activity.intent)) ||
         (sys.has(Rule::back_keeps_any_launcher) && sys.info(activity).launcher);
}

/// Asking to finish lets an app start activities from the background for a while.
void note_finish_request(System& sys, const ActivityRecord& activity) {
  if (activity.attached) process_of(sys, activity.app, activity.user).last_finish = sys.now;
}

}  // namespace

void request_finish(System& sys, ActivityRecord& activity, int result_code) {
  if (refuses_to_finish(sys, activity)) return;
  note_finish_request(sys, activity);
  finish_activity(sys, activity, FinishCause::requested, result_code);
}

void finish_affinity(System& sys, ActivityRecord& activity) {
  if (refuses_to_finish(sys, activity)) return;
  const Affinity affinity = activity.affinity;
  for (ActivityRecord& below :
       walk_down<&ActivityRecord::in_task>(sys.hierarchy.activities, activity.id)) {
    if (below.affinity != affinity) break;
    if (!below.finishing) sys.because(Reason::affinity_finished, below);
    finish_activity(sys, below, FinishCause::requested);
  }
}

void finish_and_remove_task(System& sys, ActivityRecord& activity) {
  Task& task = sys[activity.task];
  if (sys.root_of(task) != &activity) {
    request_finish(sys, activity, kResultCanceled);
  } else if (!refuses_to_finish(sys, activity)) {
    note_finish_request(sys, activity);
    remove_task(sys, task, FinishCause::requested);
  }
}

void press_back(System& sys, ActivityRecord& activity) {
  if (activity.instance.component == kHomeActivity) return;
  if (!back_keeps(sys, activity)) {
    request_finish(sys, activity, kResultCanceled);
    return;
  }
  sys.because(Reason::back_keeps_root, activity);
  move_task_to_back(sys, sys[activity.task]);
}

}  // namespace launchcheck
