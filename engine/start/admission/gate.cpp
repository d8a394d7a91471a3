#include "engine/start/admission/gate.h"

#include <chrono>
#include <cstddef>
#include <vector>

#include "engine/lifecycle/delivery.h"
#include "engine/lifecycle/resume.h"
#include "engine/services/packages.h"
#include "engine/services/processes.h"
#include "engine/start/starter.h"

namespace launchcheck {
namespace {

constexpr Millis kAppSwitchDelay = std::chrono::seconds{5};
constexpr Millis kForegroundSwitchDelay{500};

bool is_closed(const System& sys) {
  return sys.gate.stopped && sys.now <= sys.gate.stopped_at + kAppSwitchDelay;
}

bool comes_from_front_app(const System& sys, const StartRequest& request) {
  if (!sys.lifecycle.resumed) return false;
  const ActivityRecord& resumed = sys[sys.lifecycle.resumed];
  const Principal& asking =
      sys.has(Rule::gate_asks_real_caller) ? request.real_caller : request.caller;
  return resumed.uid == asking.uid && sys[resumed.task].stack == sys.focus.stack;
}

bool may_stop_app_switches(const System& sys, const StartRequest& request) {
  return holds(sys, request.caller, &InstalledApp::may_stop_app_switches) ||
         (sys.has(Rule::real_caller_may_switch) &&
          holds(sys, request.real_caller, &InstalledApp::may_stop_app_switches));
}

bool is_held(System& sys, const StartRequest& request) {
  if (!is_closed(sys) || request.caller.app == kSystemApp || comes_from_front_app(sys, request)) {
    return false;
  }
  if (!request.voice && !may_stop_app_switches(sys, request)) return true;
  sys.because(request.voice ? Reason::voice_passes_gate : Reason::may_stop_app_switches);
  return false;
}

/// Whether the replay got through without throwing.
bool replay(System& sys, const StartRequest& request, bool resume) {
  const LaunchScope scope(sys, request.id);
  const bool fails_at_once = request.replay_throws;
  sys.emit(fails_at_once ? EventKind::launch_dropped : EventKind::launch_replayed);
  if (!fails_at_once && !start_activity_unchecked(sys, request, {.resume = resume}).exception) {
    return true;
  }
  sys.because(Reason::replay_failed);
  if (sys.has(Rule::failed_replay_crashes_caller)) crash(sys, request.caller);
  return false;
}

/// Oldest first. False if an exception escaped, which leaves the rest queued.
bool replay_pending(System& sys, bool resume_last) {
  std::vector<StartRequest>& pending = sys.gate.pending;
  std::size_t done = 0;
  bool any_failed = false;
  while (done < pending.size() && (!any_failed || sys.has(Rule::failed_replay_crashes_caller))) {
    const StartRequest& request = pending[done++];
    any_failed |= !replay(sys, request, resume_last && done == pending.size());
  }
  pending.erase(pending.begin(), pending.begin() + static_cast<std::ptrdiff_t>(done));
  if (any_failed) resume_top_activity(sys);
  return !any_failed || sys.has(Rule::failed_replay_crashes_caller);
}

void hold(System& sys, StartRequest& request, bool restricted) {
  if (restricted) {
    sys.because(Reason::dropped_by_gate);
    sys.emit(EventKind::launch_aborted);
    cancel_result(sys, request.activity.result_to);
    return;
  }
  sys.because(Reason::held_by_gate);
  sys.emit(EventKind::launch_queued);
  sys.gate.pending.push_back(request);
}

}  // namespace

void stop_app_switches(System& sys) {
  AppSwitchGate& gate = sys.gate;
  gate.stopped = true;
  gate.stopped_at = sys.now;
  gate.did_switch = false;
  if (sys.has(Rule::pending_queue)) gate.replay_at = sys.now + kAppSwitchDelay;
}

void resume_app_switches(System& sys) { sys.gate.stopped = false; }

SwitchState switch_state(const System& sys) {
  if (!sys.has(Rule::switch_state) || !sys.gate.stopped) return SwitchState::allowed;
  const bool softened = sys.has(Rule::switch_state_softens) &&
                        sys.now >= sys.gate.stopped_at + kForegroundSwitchDelay;
  return softened ? SwitchState::foreground_only : SwitchState::stopped;
}

std::optional<StartReply> stop_at_gate(System& sys, StartRequest& request, bool restricted) {
  AppSwitchGate& gate = sys.gate;
  if (!sys.has(Rule::pending_queue)) {
    if (!restricted && request.activity.app != kLauncherApp) resume_app_switches(sys);
    return std::nullopt;
  }
  if (is_held(sys, request)) {
    hold(sys, request, restricted);
    return StartReply{StartResult::switches_canceled};
  }
  // Home's own start is the first to get through; a second means that the user has moved on.
  if (gate.did_switch) {
    if (is_closed(sys)) sys.because(Reason::gate_reopened);
    resume_app_switches(sys);
  }
  gate.did_switch = true;
  if (gate.pending.empty()) return std::nullopt;
  sys.because(Reason::replayed_by_start);
  if (replay_pending(sys, /*resume_last=*/false)) return std::nullopt;
  return StartReply{.exception = Exception::null_pointer};
}

void fire_replay_timer(System& sys) {
  sys.gate.replay_at.reset();
  if (sys.gate.pending.empty()) return;
  sys.because(Reason::replayed_by_timer);
  replay_pending(sys, /*resume_last=*/true);
}

}  // namespace launchcheck
