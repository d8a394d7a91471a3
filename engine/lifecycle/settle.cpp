#include "engine/lifecycle/settle.h"

#include <cstddef>
#include <utility>
#include <vector>

#include "engine/lifecycle/finish.h"
#include "engine/lifecycle/resume.h"
#include "engine/overview/overview.h"
#include "engine/services/processes.h"
#include "engine/stacks/stacks.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// The other half of a split screen, the other display and what lies under an overlay still show.
bool still_shows(const System& sys, const ActivityRecord& activity) {
  if (!sys.lifecycle.resumed || !ok_to_show(sys, activity)) return false;
  const Stack& focused = sys[sys.focus.stack];
  const Stack& own = sys[sys[activity.task].stack];
  if (own.id == focused.id) {
    return activity.in_task.above == sys.lifecycle.resumed && sys[sys.lifecycle.resumed].overlay;
  }

  const auto is_docked = [](const Stack& stack) { return stack.kind == StackKind::docked; };
  if (own.display == focused.display && is_docked(own) == is_docked(focused)) return false;
  for (const Task& task : sys.hierarchy.front_to_back()) {
    if (task.display != own.display || is_docked(sys[task.stack]) != is_docked(own)) continue;
    if (const ActivityRecord* top = top_running(sys, task)) return top == &activity;
  }
  return false;
}

void stop(System& sys, ActivityRecord& activity) {
  activity.visible = false;
  activity.state = ActivityState::stopped;
  if (sys.focus.activity.instance == activity.instance &&
      sys[activity.task].stack == sys.focus.stack) {
    focus_on(sys, top_running(sys, sys[sys.focus.stack]));
  }
  if (activity.finishing) {
    sys.lifecycle.destroying.push_back(activity.token());
  } else if (sys.info(activity).no_history || activity.intent.flags.has(Flag::no_history)) {
    sys.because(Reason::no_history_finished, activity);
    finish_activity(sys, activity, FinishCause::no_history);
  } else {
    activity.has_saved_state = true;
    activity.launch_count = 0;
  }
}

void stop_covered_activities(System& sys) {
  std::vector<Token>& stopping = sys.lifecycle.stopping;
  std::size_t kept = 0;
  for (const Token token : stopping) {
    ActivityRecord* activity = sys.find(token);
    if (activity == nullptr || activity->state != ActivityState::paused) continue;
    if (!activity->finishing && still_shows(sys, *activity)) {
      stopping[kept++] = token;
    } else {
      stop(sys, *activity);
    }
  }
  stopping.resize(kept);
}

void complete_destroys(System& sys) {
  std::vector<Token>& destroying = sys.lifecycle.destroying;
  // Removing one activity can finish others, which then join the list.
  // NOLINTNEXTLINE(modernize-loop-convert)
  for (std::size_t i = 0; i < destroying.size(); ++i) {
    if (ActivityRecord* activity = sys.find(destroying[i])) destroy_activity(sys, *activity);
  }
  destroying.clear();
  resume_top_activity(sys);
}

/// Answers every request to an app, and says whether there was one.
bool acknowledge_all(System& sys) {
  for (bool any = false;; any = true) {
    if (sys.lifecycle.pausing) {
      complete_pause(sys);
    } else if (sys.lifecycle.awaits_process) {
      attach_awaited_process(sys);
    } else if (!sys.lifecycle.destroying.empty()) {
      complete_destroys(sys);
    } else {
      return any;
    }
  }
}

void go_idle(System& sys) {
  Lifecycle& lifecycle = sys.lifecycle;
  sys.focus.last_stack = sys.focus.stack;
  if (std::exchange(lifecycle.awaits_idle, false)) {
    std::swap(lifecycle.destroying, lifecycle.lingering);
  }
  // A process that is waiting to be killed goes before its activities can save their state.
  kill_doomed_processes(sys);
  stop_covered_activities(sys);
  on_idle(sys);
}

}  // namespace

void settle(System& sys) {
  acknowledge_all(sys);
  do {
    go_idle(sys);
  } while (acknowledge_all(sys));
  sys.lifecycle.settled = true;
}

}  // namespace launchcheck
