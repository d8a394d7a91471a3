#include "engine/lifecycle/resume.h"

#include <utility>

#include "engine/lifecycle/delivery.h"
#include "engine/overview/overview.h"
#include "engine/services/lock_task.h"
#include "engine/services/processes.h"
#include "engine/stacks/return_to_home.h"
#include "engine/stacks/stacks.h"
#include "engine/start/admission/client.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

void launch_in_process(System& sys, ActivityRecord& activity, Process& process) {
  activity.attached = true;
  process.doomed = false;
  if (activity.launch_count < UINT8_MAX) ++activity.launch_count;
  activity.last_launch_time = process.last_launch = sys.now;
  lock_if_launchable(sys, sys[activity.task]);
}

void resume(System& sys, ActivityRecord& activity) {
  if (!activity.attached) {
    Process& process = process_of(sys, activity.app, activity.user);
    if (!process.running) {
      sys.lifecycle.awaits_process = true;
      return;
    }
    launch_in_process(sys, activity, process);
  }
  activity.state = ActivityState::resumed;
  activity.visible = true;
  activity.has_saved_state = false;
  sys.lifecycle.resumed = activity.id;
  sys.lifecycle.awaits_idle = true;
  sys.emit(EventKind::resumed, activity);
  deliver_queued(sys, activity);

  Task& task = sys[activity.task];
  task.has_been_visible = true;
  task.last_active_time = sys.now;
  add_to_overview(sys, task);
}

void resume_elsewhere(System& sys, const ActivityRecord* previous) {
  const Stack& stack = sys[sys.focus.stack];
  const bool home_is_next = stack.kind == StackKind::home || (sys.has(Rule::shared_app_stack) &&
                                                              stack.kind == StackKind::fullscreen &&
                                                              stack.display == DisplayId::primary);
  if (!home_is_next && focus_next_stack(sys, stack.id)) {
    resume_top_activity(sys, previous);
  } else {
    resume_home(sys, previous);
  }
}

}  // namespace

void resume_top_activity(System& sys, const ActivityRecord* previous) {
  ActivityRecord* next = sys.edit(top_running(sys, sys[sys.focus.stack]));
  if (next == nullptr) {
    resume_elsewhere(sys, previous);
    return;
  }
  next->delayed_resume = false;
  Lifecycle& lifecycle = sys.lifecycle;
  if (lifecycle.resumed == next->id) {
    sys.focus.last_stack = sys.focus.stack;
  } else if (previous != nullptr && resumes_home_instead(sys, *previous, *next)) {
    sys.because(Reason::returns_to_home, sys[previous->task]);
    resume_home(sys, previous);
  } else if (lifecycle.resumed) {
    start_pausing(sys);
  } else if (!lifecycle.pausing) {
    resume(sys, *next);
  }
}

void resume_home(System& sys, const ActivityRecord* previous) {
  if (previous != nullptr) sys[previous->task].returns_to_home = false;
  if (focus_on_home(sys)) {
    resume_top_activity(sys);
  } else {
    restart_home(sys);
  }
}

void start_pausing(System& sys) {
  Lifecycle& lifecycle = sys.lifecycle;
  lifecycle.pausing = std::exchange(lifecycle.resumed, {});
  ActivityRecord& activity = sys[lifecycle.pausing];
  activity.state = ActivityState::pausing;
  sys[activity.task].last_active_time = sys.now;
}

void complete_pause(System& sys) {
  ActivityRecord& activity = sys[std::exchange(sys.lifecycle.pausing, {})];
  activity.state = ActivityState::paused;
  sys.lifecycle.stopping.push_back(activity.token());
  resume_top_activity(sys, &activity);
}

void attach_awaited_process(System& sys) {
  sys.lifecycle.awaits_process = false;
  if (const ActivityRecord* top = top_running(sys, sys[sys.focus.stack])) {
    process_of(sys, top->app, top->user).running = true;
  }
  resume_top_activity(sys);
}

}  // namespace launchcheck
