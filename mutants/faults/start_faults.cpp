#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> start_faults() {
  return {
      {"multiple-task-ignored", "MULTIPLE_TASK does not skip the lookup.",
       "start/placement/reuse.cpp", "!start.has(Flag::multiple_task)", "true",
       "bool looks_for_a_task("},
      {"multiple-task-beats-mode",
       "MULTIPLE_TASK skips the lookup for singleTask and singleInstance too.",
       "start/placement/reuse.cpp", "by_flags || start.is_single_task_or_instance()", "by_flags"},
      {"single-instance-caller-keeps-task", "A singleInstance caller does not imply NEW_TASK.",
       "start/placement/flags.cpp", "start.request.source_is_single_instance", "false"},
      {"finishing-caller-keeps-task", "A finishing caller does not imply NEW_TASK.",
       "start/placement/flags.cpp", "sys.has(Rule::finishing_source_kept)", "true"},
      {"new-task-keeps-result-link", "NEW_TASK does not cancel the request.",
       "start/placement/flags.cpp", "cancel_result(sys, link);", ";"},
      {"clear-top-spares-standard", "CLEAR_TOP keeps a standard instance.",
       "start/placement/reuse.cpp", "match->launch_mode == LaunchMode::standard", "false"},
      {"clear-top-ignores-single-top", "CLEAR_TOP recreates an instance despite SINGLE_TOP.",
       "start/placement/reuse.cpp", "!start.has(Flag::single_top)", "true",
       "ActivityRecord* clear_top("},
      {"clear-top-hits-finishing", "CLEAR_TOP and REORDER_TO_FRONT match a finishing activity.",
       "tasks/queries.cpp", "!activity.finishing", "true", "find_in_history(const System&"},
      {"clear-task-forgotten", "CLEAR_TASK adds the activity without clearing.",
       "start/placement/reuse.cpp", "finish_task(sys, task, FinishCause::clear_task);", ";"},
      {"reorder-without-moving", "REORDER_TO_FRONT delivers the intent but leaves the order.",
       "start/placement/reuse.cpp", "reorder_to_top(sys, *instance);", ";"},
      {"single-top-by-affinity", "Single-top compares affinities instead of components.",
       "start/placement/reuse.cpp", "top.real_component != activity.real_component",
       "top.affinity != activity.affinity"},
      {"single-top-flag-ignored", "Only the launch mode counts as single-top, not the flag.",
       "start/placement/reuse.cpp", "return start.is_single_top();",
       "return start.is(LaunchMode::single_top);"},
      {"intent-delivered-twice", "Both passes of clear-top deliver the intent.",
       "start/placement/reuse_or_place.cpp", "!sys_.has(Rule::double_clear_top)", "true"},
      {"same-intent-adds-instance", "Repeating a task's base intent adds an instance.",
       "start/placement/recycle_target.cpp", "repeats_base_intent(sys_, task, start_.activity)",
       "false"},
      {"reused-task-stays-behind", "A reused task is not moved forward.",
       "start/placement/reuse.cpp", "move_task_to_front(sys, task);", ";"},
      {"exported-not-checked", "Any app may start an activity that is not exported.",
       "start/admission/request.cpp", "info.exported && !info.permission", "!info.permission"},
  };
}

}  // namespace launchcheck::mutants
