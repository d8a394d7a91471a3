// App processes: one for each app and user.
#pragma once

#include "engine/state/system.h"

namespace launchcheck {

/// Finishing or destroying activities reorders tasks, so they are chosen before any is touched.
template <typename Chooses>
void choose_activities(System& sys, Chooses chooses) {
  sys.chosen_activities.clear();
  for (const Task& task : sys.hierarchy.front_to_back()) {
    for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
      if (chooses(activity)) sys.chosen_activities.push_back(activity.id);
    }
  }
}

/// `user` must exist.
Process& process_of(System& sys, AppId app, UserId user);

/// The process dies. Activities with saved state keep their place, and the others are lost.
void kill_process(System& sys, AppId app, UserId user);

/// Likewise, but resuming what that uncovers is left to the caller.
void end_process(System& sys, AppId app, UserId user);

/// `end_process`, by an uncaught exception.
void crash(System& sys, const Principal& app);

/// After a swipe, the process of the task's app dies unless another listed task needs it.
void doom_process_of(System& sys, const Task& swiped);
/// Those that still show are left until they no longer do.
void kill_doomed_processes(System& sys);

}  // namespace launchcheck
