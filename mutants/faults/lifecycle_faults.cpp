#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> lifecycle_faults() {
  return {
      {"result-sent-twice", "A queued result stays queued after it has been delivered.",
       "lifecycle/delivery.cpp", "drop_queued(sys, activity);", ";", "void deliver_queued("},
      {"forwarded-result-kept", "FORWARD_RESULT leaves the link with the caller as well.",
       "start/admission/request.cpp", "std::exchange(source->result_to, {})", "source->result_to"},
      {"result-code-lost", "A result always has the code 0.", "lifecycle/finish.cpp",
       "send_finish_result(sys, activity, result_code);",
       "send_finish_result(sys, activity, kResultCanceled);"},
      {"death-sends-no-result",
       "An activity that dies with its process does not cancel its request.",
       "lifecycle/finish.cpp", "send_finish_result(sys, activity, kResultCanceled);", ";"},
      {"refusal-sends-no-result", "A refused start does not cancel its request.",
       "start/admission/request.cpp", "cancel_result(sys, link);", ";"},
      {"queued-intent-dropped", "An intent for a stopped activity is not kept for it.",
       "lifecycle/delivery.cpp", "!receiver.finishing",
       "!receiver.finishing && delivery.kind == EventKind::result"},
      {"finish-affinity-takes-all", "finishAffinity does not stop at another affinity.",
       "lifecycle/app_calls.cpp", "below.affinity != affinity", "false"},
      {"no-history-flag-ignored", "Only the attribute counts as noHistory, not the flag.",
       "lifecycle/settle.cpp", "activity.intent.flags.has(Flag::no_history)", "false"},
      {"stopped-never-destroyed", "A stopped activity that finishes is never destroyed.",
       "lifecycle/finish.cpp", "sys.lifecycle.destroying.push_back(activity.token());", ";"},
      {"death-loses-saved-state", "A process takes its stopped activities with it.",
       "services/processes.cpp", "survives_its_process(sys, activity)", "false"},
  };
}

}  // namespace launchcheck::mutants
