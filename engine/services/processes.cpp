#include "engine/services/processes.h"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <vector>

#include "engine/lifecycle/finish.h"
#include "engine/lifecycle/resume.h"
#include "engine/services/packages.h"

namespace launchcheck {
namespace {

constexpr int kLaunchesBeforeGivingUp = 3;
constexpr Millis kRelaunchWindow = std::chrono::seconds{60};

bool runs_in(const ActivityRecord& activity, AppId app, UserId user) {
  return activity.attached && activity.app == app && activity.user == user;
}

bool survives_its_process(const System& sys, const ActivityRecord& activity) {
  const bool keeps_dying = !activity.visible && activity.launch_count >= kLaunchesBeforeGivingUp &&
                           sys.now - activity.last_launch_time < kRelaunchWindow;
  return activity.has_saved_state && !activity.finishing && !keeps_dying;
}

/// Finishing or destroying activities reorders tasks, so they are chosen before any is touched.
template <typename Chooses, typename Act>
void for_each_chosen_activity(System& sys, bool top_down, Chooses chooses, Act act) {
  std::vector<ActivityId>& chosen = sys.chosen_activities;
  chosen.clear();
  const auto consider = [&](const ActivityRecord& activity) {
    if (chooses(activity)) chosen.push_back(activity.id);
  };
  for (const Task& task : sys.hierarchy.front_to_back()) {
    if (top_down) {
      std::ranges::for_each(sys.hierarchy.top_down(task), consider);
    } else {
      std::ranges::for_each(sys.hierarchy.root_up(task), consider);
    }
  }
  for (const ActivityId id : chosen) {
    if (sys[id].state != ActivityState::destroyed) act(sys[id]);
  }
}

void end_process(System& sys, AppId app, UserId user) {
  Process& process = process_of(sys, app, user);
  if (!process.running) return;
  process = {};
  const auto in_process = [&](const ActivityRecord& activity) {
    return runs_in(activity, app, user);
  };
  for_each_chosen_activity(sys, /*top_down=*/true, in_process, [&](ActivityRecord& activity) {
    if (survives_its_process(sys, activity)) {
      activity.attached = false;
      return;
    }
    if (!activity.finishing) sys.because(Reason::lost_with_process, activity);
    destroy_activity(sys, activity, FinishCause::process_died);
  });
}

void finish_activities_of_package(System& sys, AppId app) {
  TaskId task_of_app;
  const auto goes_too = [&](const ActivityRecord& activity) {
    if (activity.app == app) task_of_app = activity.task;
    return activity.task == task_of_app &&
           !(activity.attached && sys.has(Rule::force_stop_spares_running));
  };
  for_each_chosen_activity(sys, sys.has(Rule::force_stop_top_down), goes_too,
                           [&](ActivityRecord& activity) {
                             if (!activity.finishing) sys.because(Reason::force_stopped, activity);
                             finish_activity(sys, activity, FinishCause::process_died);
                           });
}

}  // namespace

Process& process_of(System& sys, AppId app, UserId user) {
  std::size_t slot = 0;
  while (sys.users[slot].id != user) ++slot;
  return sys.processes[(slot * sys.apps.size()) + app.index()];
}

void kill_process(System& sys, AppId app, UserId user) {
  end_process(sys, app, user);
  resume_top_activity(sys);
}

void force_stop(System& sys, AppId app) {
  for (const User& user : sys.users) end_process(sys, app, user.id);
  finish_activities_of_package(sys, app);
  resume_top_activity(sys);
}

void crash(System& sys, const Principal& app) {
  sys.emit(EventKind::crash).app = app.app;
  end_process(sys, app.app, app.user);
}

void doom_process_of(System& sys, const Task& swiped) {
  if (!swiped.base_component) return;
  const AppId app = (*sys.catalog)[swiped.base_component].app;
  for (const Task& task : sys.hierarchy.front_to_back()) {
    const auto in_process = [&](const ActivityRecord& at) { return runs_in(at, app, swiped.user); };
    if (task.listing == Listing::listed &&
        std::ranges::any_of(sys.hierarchy.top_down(task), in_process)) {
      return;
    }
  }
  if (app != kLauncherApp) sys.doomed.push_back(principal_of(sys, app, swiped.user));
}

bool kill_doomed_processes(System& sys) {
  if (sys.doomed.empty()) return false;
  for (const Principal& doomed : sys.doomed) {
    const ActivityId resumed = sys.lifecycle.resumed;
    if (!resumed || !runs_in(sys[resumed], doomed.app, doomed.user)) {
      end_process(sys, doomed.app, doomed.user);
    }
  }
  sys.doomed.clear();
  return true;
}

}  // namespace launchcheck
