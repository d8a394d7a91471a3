#include "engine/services/processes.h"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <utility>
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

bool is_needed(const System& sys, AppId app, UserId user) {
  const bool spares_shown = sys.has(Rule::swipe_spares_shown_process);
  for (const Task& task : sys.hierarchy.front_to_back()) {
    for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
      if (!runs_in(activity, app, user)) continue;
      if (task.listing == Listing::listed || (activity.visible && spares_shown)) return true;
    }
  }
  return false;
}

}  // namespace

Process& process_of(System& sys, AppId app, UserId user) {
  std::size_t slot = 0;
  while (sys.users[slot].id != user) ++slot;
  return sys.processes[(slot * sys.apps.size()) + app.index()];
}

void end_process(System& sys, AppId app, UserId user) {
  Process& process = process_of(sys, app, user);
  if (!std::exchange(process, {}).running) return;
  choose_activities(sys,
                    [&](const ActivityRecord& activity) { return runs_in(activity, app, user); });
  for (const ActivityId id : sys.chosen_activities) {
    ActivityRecord& activity = sys[id];
    if (survives_its_process(sys, activity)) {
      activity.attached = false;
      continue;
    }
    if (!activity.finishing) sys.because(Reason::lost_with_process, activity);
    destroy_activity(sys, activity, FinishCause::process_died);
  }
}

void kill_process(System& sys, AppId app, UserId user) {
  end_process(sys, app, user);
  resume_top_activity(sys);
}

void crash(System& sys, const Principal& app) {
  sys.emit(EventKind::crash).app = app.app;
  end_process(sys, app.app, app.user);
}

void doom_process_of(System& sys, const Task& swiped) {
  if (!swiped.base_component) return;
  const AppId app = (*sys.catalog)[swiped.base_component].app;
  const bool needed = !sys.has(Rule::swipe_needs_entry) && is_needed(sys, app, swiped.user);
  Process& process = process_of(sys, app, swiped.user);
  if (needed || app == kLauncherApp || !process.running || process.doomed) return;
  process.doomed = true;
  sys.doomed.push_back(principal_of(sys, app, swiped.user));
}

void kill_doomed_processes(System& sys) {
  const std::size_t gone = std::erase_if(sys.doomed, [&](const Principal& doomed) {
    const ActivityId resumed = sys.lifecycle.resumed;
    if (resumed && runs_in(sys[resumed], doomed.app, doomed.user)) return false;
    if (process_of(sys, doomed.app, doomed.user).doomed) end_process(sys, doomed.app, doomed.user);
    return true;
  });
  if (gone > 0) resume_top_activity(sys);
}

}  // namespace launchcheck
