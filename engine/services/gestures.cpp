#include "engine/services/gestures.h"

#include <vector>

#include "engine/lifecycle/resume.h"
#include "engine/overview/overview.h"
#include "engine/services/lock_task.h"
#include "engine/services/processes.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/start/admission/client.h"
#include "engine/start/admission/gate.h"
#include "engine/tasks/queries.h"

namespace launchcheck {

namespace {

/// How home's own start finds and raises its task is the same every time, and only clutters a
/// trace.
void leave_out_routine_decisions(System& sys) {
  static constexpr ReasonSet kRoutine{Reason::ideal_match, Reason::affinity_match,
                                      Reason::task_to_front, Reason::intent_delivered};
  const ActivityRecord* home = home_activity(sys);
  if (home == nullptr) return;
  std::erase_if(sys.outcome.decisions, [&](const Decision& decision) {
    return decision.task == sys[home->task].number && kRoutine.contains(decision.reason);
  });
}

}  // namespace

void press_home(System& sys) {
  sys.because(Reason::home_pressed);
  stop_app_switches(sys);
  start_home(sys);
  if (sys.settings.explain) leave_out_routine_decisions(sys);
}

bool is_home_in_front(const System& sys) {
  if (sys.focus.stack != sys.home_stack) return false;
  const ActivityRecord* top = top_running(sys, sys[sys.home_stack]);
  return top != nullptr && top->instance.component == kHomeActivity;
}

void pick_in_overview(System& sys, Task& task) {
  if (sys.has(Rule::switch_state)) resume_app_switches(sys);
  ActivityRecord* top = sys.top_of(task);
  if (top == nullptr) {
    relaunch_task(sys, task);
    return;
  }
  if (violates_lock_task(sys, task)) return;
  if (sys.has(Rule::pick_marks_home) && task.stack != sys.home_stack) task.returns_to_home = true;
  if (sys.has(Rule::launch_source_overwritten)) top->launched_from_home = true;
  sys.because(Reason::task_to_front, task);
  move_task_to_front(sys, task);
  resume_top_activity(sys);
}

void swipe_away(System& sys, Task& task) {
  if (sys.has(Rule::swipe_needs_entry) && task.listing != Listing::listed) return;
  remove_task(sys, task, FinishCause::swiped);
  doom_process_of(sys, task);
  resume_top_activity(sys);
}

void enter_split_screen(System& sys) {
  const ActivityRecord* top = top_running(sys, sys[sys.focus.stack]);
  if (top == nullptr || sys.locked_task || docked_stack(sys) != nullptr) return;
  Task& task = sys[top->task];
  if (task.type != ActivityType::standard || task.display != DisplayId::primary) return;
  Stack& docked = stack_for(sys, StackKind::docked, DisplayId::primary);
  reparent_task(sys, task, docked);
  focus_on_home(sys);
  resume_top_activity(sys);
}

void leave_split_screen(System& sys) {
  if (sys.locked_task) return;
  while (const Stack* docked = docked_stack(sys)) {
    reparent_task(sys, sys[docked->bottom],
                  stack_for(sys, StackKind::fullscreen, DisplayId::primary));
  }
  resume_top_activity(sys);
}

}  // namespace launchcheck
