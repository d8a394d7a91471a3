// The third stage of a start: for a while after Home, other apps may not take the screen back.
#pragma once

#include <cstdint>
#include <optional>

#include "engine/start/call.h"

namespace launchcheck {

void stop_app_switches(System& sys);
void resume_app_switches(System& sys);

/// What background starts may rely on. Before `Rule::switch_state` it is always `allowed`.
enum class SwitchState : std::uint8_t { stopped, foreground_only, allowed };
SwitchState switch_state(const System& sys);

/// No reply means that the start goes on, and the pending queue has been replayed before it.
/// Otherwise it has been queued, dropped because it is `restricted`, or hit by a replay's
/// exception.
std::optional<StartReply> stop_at_gate(System& sys, StartRequest& request, bool restricted);

/// Call when the clock reaches `AppSwitchGate::replay_at`.
void fire_replay_timer(System& sys);

}  // namespace launchcheck
