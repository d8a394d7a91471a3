#include "engine/tasks/contents.h"

#include <algorithm>

#include "engine/lifecycle/finish.h"
#include "engine/stacks/movement.h"
#include "engine/tasks/identity.h"

namespace launchcheck {
namespace {

void link_activity(System& sys, ActivityRecord& activity, Task& task, ActivityId below) {
  if (task.activity_count++ == 0) {
    task.type = activity.type;
    task.max_recents = sys.info(activity).max_recents;
    if (!task.founder) task.founder = activity.instance;
  } else {
    activity.type = task.type;
  }
  activity.task = task.id;
  task.activities.insert_above(sys.hierarchy.activities, activity, below);
  update_effective_identity(sys, task);
}

void unlink_activity(System& sys, ActivityRecord& activity) {
  Task& task = sys[activity.task];
  task.activities.erase(sys.hierarchy.activities, activity);
  --task.activity_count;
  update_effective_identity(sys, task);
}

bool has_only_overlays(System& sys, const Task& task) {
  return std::ranges::all_of(sys.top_down(task), &ActivityRecord::overlay);
}

}  // namespace

ActivityRecord& add_activity(System& sys, Task& task, const ActivityRecord& prototype) {
  ActivityRecord& activity = sys.hierarchy.activities.add(prototype);
  activity.instance.number = ++sys.instance_counts[activity.instance.component.index()];
  if (sys.keeps_index()) sys.index.add(sys.hierarchy.activities, activity);

  const ActivityId top = task.activities.top;
  const bool under_overlay = top && sys[top].overlay;
  link_activity(sys, activity, task, under_overlay ? sys[top].in_task.below : top);
  sys.because(under_overlay ? Reason::added_under_overlay : Reason::added, activity);
  sys.emit(EventKind::created, activity);
  return activity;
}

void reorder_to_top(System& sys, ActivityRecord& activity) {
  Task& task = sys[activity.task];
  ActivityRecord& previous_top = *sys.top_of(task);
  task.activities.erase(sys.hierarchy.activities, activity);
  task.activities.push_top(sys.hierarchy.activities, activity);
  update_effective_identity(sys, task);
  sys.because(Reason::reordered, activity);

  if (!sys.has(Rule::reorder_marks_root)) {
    mark_root(sys, task);
    return;
  }
  previous_top.front_of_task = false;
  if (sys.has(Rule::root_mark_recomputed)) {
    for (ActivityRecord& other : sys.top_down(task)) other.front_of_task = false;
  }
  activity.front_of_task = true;
}

void reparent_activity(System& sys, ActivityRecord& activity, Task& task, ActivityId below) {
  unlink_activity(sys, activity);
  link_activity(sys, activity, task, below);
  sys.emit(EventKind::reparented, activity);
}

void remove_activity(System& sys, ActivityRecord& activity) {
  Task& task = sys[activity.task];
  unlink_activity(sys, activity);
  if (sys.keeps_index()) sys.index.remove(sys.hierarchy.activities, activity);
  sys.hierarchy.activities.release(activity.id);

  if (task.being_reused) return;
  if (task.activities.empty()) {
    remove_empty_task(sys, task);
  } else if (has_only_overlays(sys, task) && sys.top_of(task) != nullptr) {
    sys.because(Reason::overlay_left_alone, task);
    finish_task(sys, task, FinishCause::overlay_left_alone);
  }
}

void mark_root(System& sys, Task& task) {
  // Later releases never read the mark, and this walk would be a start's only linear cost.
  if (sys.has(Rule::unified_recycle) || task.activities.empty()) return;
  const ActivityRecord* root = sys.root_of(task);
  const ActivityId marked = root != nullptr ? root->id : task.activities.bottom;
  for (ActivityRecord& activity : sys.root_up(task)) activity.front_of_task = activity.id == marked;
}

}  // namespace launchcheck
