#include <cassert>

#include "engine/lookup/lookup.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

bool is_wanted(const System& sys, const ActivityRecord& activity, const LookupQuery& query) {
  if (activity.finishing || activity.user != query.user) return false;
  if (query.by_filter) {
    return activity.intent.filter_equals(query.intent) && ok_to_show(sys, activity);
  }
  const ComponentId component =
      sys.has(Rule::alias_hides_instance) ? activity.intent.component : activity.instance.component;
  return component == query.target && ok_to_show(sys, activity);
}

/// The rest of a stack is out of reach from its first task of a background user.
bool is_out_of_reach(const System& sys, const Task& task) {
  if (!sys.has(Rule::lookup_stops_at_other_user) || sys.users.size() == 1) return false;
  for (const Task* at = &task; at != nullptr; at = task_above(sys, *at)) {
    if (at->user != sys.current_user) return true;
  }
  return false;
}

ActivityId scan_for_activity(const System& sys, const LookupQuery& query) {
  for (const Task& task : sys.hierarchy.front_to_back()) {
    for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
      if (is_wanted(sys, activity, query) && !is_out_of_reach(sys, task)) return activity.id;
    }
  }
  return {};
}

ActivityId look_up_activity(const System& sys, const LookupQuery& query) {
  assert(sys.keeps_index());
  const ActivityRecord* best = nullptr;
  for (const ActivityRecord& activity :
       sys.index.instances_of(sys.hierarchy.activities, query.target)) {
    if (!is_wanted(sys, activity, query) || is_out_of_reach(sys, sys[activity.task])) continue;
    if (best == nullptr || is_in_front_of(sys, activity, *best)) best = &activity;
  }
  return best != nullptr ? best->id : ActivityId{};
}

}  // namespace

ActivityId find_activity(const System& sys, const LookupQuery& query, Lookup lookup) {
  return lookup == Lookup::index ? look_up_activity(sys, query) : scan_for_activity(sys, query);
}

}  // namespace launchcheck
