#include "properties/invariants/evidence/moment.h"

#include <algorithm>
#include <cstddef>

namespace launchcheck::invariants {

void Moment::capture(const Device& device, const Step& step) {
  hierarchy = device.hierarchy();
  const ActivityRecord* shown = device.resumed();
  resumed = shown != nullptr ? shown->id : ActivityId{};
  const ActivityRecord* named = step.instance ? device.find(step.instance) : shown;
  subject = named != nullptr ? &hierarchy[named->id] : nullptr;
  const bool in_overview = step.kind == StepKind::recents || step.kind == StepKind::swipe;
  const Task* entry = in_overview ? device.task_of(step.instance) : nullptr;
  picked = entry != nullptr ? entry->id : TaskId{};
  const Task* locked = device.locked_task();
  locked_task = locked != nullptr ? locked->id : TaskId{};
  user = device.current_user();
  now = device.now();
}

const ActivityRecord* Moment::version_of(const ActivityRecord& activity) const {
  if (activity.id.index() >= hierarchy.activities.slot_count()) return nullptr;
  return hierarchy.find(activity.token());
}

const Task* Moment::version_of(const Task& task) const {
  if (task.id.index() >= hierarchy.tasks.slot_count()) return nullptr;
  const Task& earlier = hierarchy[task.id];
  return earlier.number == task.number ? &earlier : nullptr;
}

const ActivityRecord* record_of(const Hierarchy& hierarchy, Instance instance) {
  for (std::size_t slot = hierarchy.activities.slot_count(); slot-- > 0;) {
    const ActivityRecord& activity = hierarchy[ActivityId(slot)];
    if (activity.instance == instance) return &activity;
  }
  return nullptr;
}

const Task* task_numbered(const Hierarchy& hierarchy, TaskNumber number) {
  for (std::size_t slot = hierarchy.tasks.slot_count(); slot-- > 0;) {
    const Task& task = hierarchy[TaskId(slot)];
    if (task.number == number) return &task;
  }
  return nullptr;
}

const ActivityRecord* front_activity(const Hierarchy& hierarchy, UserId current_user) {
  for (const Task& task : hierarchy.front_to_back()) {
    for (const ActivityRecord& activity : hierarchy.top_down(task)) {
      if (!activity.finishing && is_showable(activity, current_user)) return &activity;
    }
  }
  return nullptr;
}

const ActivityRecord* live_below(const Hierarchy& hierarchy, const ActivityRecord& activity) {
  for (const ActivityRecord& lower :
       walk_down<&ActivityRecord::in_task>(hierarchy.activities, activity.in_task.below)) {
    if (!lower.finishing) return &lower;
  }
  return nullptr;
}

const ActivityRecord* highest_instance(const Hierarchy& hierarchy, const Task& task,
                                       ComponentId real_component) {
  for (const ActivityRecord& activity : hierarchy.top_down(task)) {
    if (!activity.finishing && activity.real_component == real_component) return &activity;
  }
  return nullptr;
}

bool lies_behind_other_user(const Hierarchy& hierarchy, const Task& task) {
  for (const Task& above : walk_up<&Task::in_z_order>(hierarchy.tasks, task.id)) {
    if (above.stack == task.stack && above.user != task.user) return true;
  }
  return false;
}

bool has_only_plain_tasks(const Hierarchy& hierarchy, UserId current_user) {
  for (const Task& task : hierarchy.front_to_back()) {
    const StackKind kind = hierarchy[task.stack].kind;
    const bool of_home = task.founder.component == kHomeActivity;
    if (kind != (of_home ? StackKind::home : StackKind::fullscreen)) return false;
    if (task.type != (of_home ? ActivityType::home : ActivityType::standard)) return false;
    if (task.display != DisplayId::primary || task.voice_session) return false;
    for (const ActivityRecord& activity : hierarchy.top_down(task)) {
      if (activity.overlay || activity.delayed_resume || activity.user != task.user) return false;
      if (activity.show_for_all_users && activity.user != current_user) return false;
      if (activity.instance.component == kHomeActivity && activity.instance != task.founder) {
        return false;
      }
    }
  }
  return true;
}

AppId uid_owner(const Catalog& catalog, AppId app) {
  const Symbol shared = catalog[app].shared_user_id;
  if (!shared) return app;
  const auto first = std::ranges::find(catalog.apps, shared, &AppInfo::shared_user_id);
  return AppId(first - catalog.apps.begin());
}

}  // namespace launchcheck::invariants
