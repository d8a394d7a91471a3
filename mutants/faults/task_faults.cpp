#include "mutants/faults/fault.h"

namespace launchcheck::mutants {

std::vector<Fault> task_faults() {
  return {
      {"reset-ignores-finish-on-launch", "A reset ignores finishOnTaskLaunch.", "tasks/reset.cpp",
       "info.finish_on_task_launch || clears_above", "clears_above"},
      {"reset-ignores-clear-on-launch", "A reset ignores clearTaskOnLaunch.", "tasks/reset.cpp",
       "sys.info(starting).clear_task_on_launch", "false"},
      {"reset-pulls-everything", "A reset pulls activities that do not allow reparenting.",
       "tasks/reset.cpp", "!info.allow_task_reparenting", "false"},
      {"reset-never-pushes", "A reset leaves reparenting activities where they are.",
       "tasks/reset.cpp", "push_out(activity);", "chain_.clear();"},
      {"identity-always-replaced", "A task takes a new identity without relinquishTaskIdentity.",
       "tasks/identity.cpp", "!sys.has(Rule::sticky_identity)", "true", "bool may_take_identity("},
      {"added-at-bottom", "A new activity goes beneath the top.", "tasks/contents.cpp",
       "top && sys[top].overlay", "static_cast<bool>(top)"},
      {"count-not-decremented", "A task's count of activities misses removals.",
       "tasks/contents.cpp", "--task.activity_count;", ";"},
      {"overview-ignores-user", "A task displaces another user's from Overview.",
       "overview/displacement.cpp", "task.user != other.user", "false"},
      {"overview-not-reordered", "A listed task does not move to the head of Overview.",
       "overview/overview.cpp", "sys.recents.listed.top == task.id",
       "task.listing == Listing::listed"},
  };
}

}  // namespace launchcheck::mutants
