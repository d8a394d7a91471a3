#include "engine/start/admission/background.h"

#include <algorithm>
#include <chrono>

#include "engine/services/packages.h"
#include "engine/services/processes.h"
#include "engine/stacks/stacks.h"
#include "engine/start/admission/gate.h"

namespace launchcheck {
namespace {

constexpr Millis kGracePeriod = std::chrono::seconds{10};

/// Whether `test` holds for the resumed activity, or for one that has yet to stop.
template <typename Test>
bool any_showing_activity(const System& sys, Test test) {
  const Lifecycle& lifecycle = sys.lifecycle;
  if (lifecycle.resumed && test(sys[lifecycle.resumed])) return true;
  if (lifecycle.pausing && test(sys[lifecycle.pausing])) return true;
  return std::ranges::any_of(lifecycle.stopping, [&](Token token) {
    const ActivityRecord* activity = sys.hierarchy.find(token);
    return activity != nullptr && activity->visible && test(*activity);
  });
}

bool has_visible_window(const System& sys, Uid uid) {
  return any_showing_activity(sys, [&](const ActivityRecord& shown) { return shown.uid == uid; });
}

bool runs_in_task(const System& sys, Uid uid, const Task& task) {
  return std::ranges::any_of(sys.hierarchy.top_down(task), [&](const ActivityRecord& activity) {
    return activity.attached && activity.uid == uid;
  });
}

bool has_activity_in_visible_task(const System& sys, Uid uid) {
  if (!sys.has(Rule::unshown_top_counts_visible)) {
    return any_showing_activity(
        sys, [&](const ActivityRecord& shown) { return runs_in_task(sys, uid, sys[shown.task]); });
  }
  return std::ranges::any_of(sys.hierarchy.front_to_back(), [&](const Task& task) {
    const ActivityRecord* top = sys.hierarchy.top_of(task);
    return top != nullptr && (top->visible || top->state == ActivityState::initializing) &&
           runs_in_task(sys, uid, task);
  });
}

bool is_in_grace_period(System& sys, const Principal& caller) {
  const Process& process = process_of(sys, caller.app, caller.user);
  const Millis latest = std::max(process.last_launch, process.last_finish);
  return sys.now - latest < kGracePeriod && latest > sys.gate.stopped_at;
}

bool is_privileged(const System& sys, const Principal& caller) {
  return holds(sys, caller, &InstalledApp::may_start_from_background) ||
         (caller.app == kLauncherApp && sys.has(Rule::switch_state));
}

/// A PendingIntent's sender lends it only its visibility, or being the system.
bool sender_allows(const System& sys, const StartRequest& request) {
  const Principal& sender = request.real_caller;
  return sender.uid != request.caller.uid && (!sender.app || has_visible_window(sys, sender.uid));
}

}  // namespace

Standing standing_of(System& sys, const StartRequest& request) {
  const Principal& caller = request.caller;
  if (!sys.has(Rule::background_restriction) || request.voice || is_privileged(sys, caller) ||
      sender_allows(sys, request)) {
    return Standing::entitled;
  }
  const SwitchState state = switch_state(sys);
  if (state == SwitchState::stopped) return Standing::restricted;
  if (has_visible_window(sys, caller.uid)) return Standing::entitled;
  const bool tolerated = (state == SwitchState::allowed && is_in_grace_period(sys, caller)) ||
                         has_activity_in_visible_task(sys, caller.uid);
  return tolerated ? Standing::tolerated : Standing::restricted;
}

bool may_not_cover_home(const System& sys, const StartRequest& request) {
  return sys.has(Rule::cross_uid_start_blocked) && !request.source &&
         sys.focus.stack == sys.home_stack && docked_stack(sys) == nullptr &&
         targets(target_sdk_of(sys, request.caller.app), Rule::cross_uid_opt_in);
}

}  // namespace launchcheck
