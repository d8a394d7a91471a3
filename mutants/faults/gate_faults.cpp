#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> gate_faults() {
  return {
      {"queue-replayed-backwards", "The pending queue is replayed newest first.",
       "start/admission/gate.cpp", "sys.gate.pending.push_back(request);",
       "sys.gate.pending.insert(sys.gate.pending.begin(), request);"},
      {"queue-left-by-timer", "The timer does not replay the queue.", "start/admission/gate.cpp",
       "replay_pending(sys, /*resume_last=*/true);", ";"},
      {"queue-left-by-start", "A start that passes the gate does not replay the queue.",
       "start/admission/gate.cpp", "replay_pending(sys, /*resume_last=*/false)", "true"},
      {"queue-not-cleared", "Replayed starts stay in the queue.", "start/admission/gate.cpp",
       "pending.erase(pending.begin(), pending.begin() + static_cast<std::ptrdiff_t>(done));", ";"},
      {"gate-opened-by-home", "Home's own start reopens the gate.", "start/admission/gate.cpp",
       "gate.did_switch = false;", "gate.did_switch = true;"},
      {"background-start-makes-task",
       "A start from the background is not aborted when it needs a new task.",
       "start/placement/recycle_target.cpp", "start_.is_restricted()", "false"},
      {"background-start-comes-forward", "A restricted start still moves its task forward.",
       "start/placement/reuse.cpp", "start.avoids_front", "false", "bool should_move_forward("},
      {"new-task-escapes-pin", "A start that makes a new task skips the lock-task check.",
       "services/lock_task.cpp", "refuses_start_of(sys, root.instance.component)", "false"},
      {"pinned-task-moves-back", "The pinned task can be moved to the back.", "stacks/movement.cpp",
       "refuses_to_move_back(sys, task)", "false"},
  };
}

}  // namespace launchcheck::mutants
