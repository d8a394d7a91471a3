#include "engine/tasks/queries.h"

#include <algorithm>

namespace launchcheck {
namespace {

template <typename Visit>
void for_each_instance_of(const System& sys, ComponentId component, Visit visit) {
  if (sys.keeps_index()) {
    for (const ActivityRecord& activity :
         sys.index.instances_of(sys.hierarchy.activities, component)) {
      visit(activity);
    }
    return;
  }
  for (const Task& task : sys.hierarchy.front_to_back()) {
    for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
      if (activity.instance.component == component) visit(activity);
    }
  }
}

/// A name without a number means the frontmost instance that the user can get to.
bool is_likelier_meant(const System& sys, const ActivityRecord& activity,
                       const ActivityRecord& other) {
  if (activity.finishing != other.finishing) return other.finishing;
  if (ok_to_show(sys, activity) != ok_to_show(sys, other)) return ok_to_show(sys, activity);
  return is_in_front_of(sys, activity, other);
}

/// With one app stack, home has no place among the tasks; Back reaches it after a marked one.
void put_home_where_back_reaches_it(const System& sys, std::vector<TaskId>& order) {
  const auto is_app = [&](TaskId id) { return sys[id].stack != sys.home_stack; };
  if (sys.focus.stack == sys.home_stack) {
    std::ranges::stable_partition(order, [&](TaskId id) { return !is_app(id); });
    return;
  }
  const auto home = std::ranges::stable_partition(order, is_app).begin();
  const auto marked =
      std::find_if(order.begin(), home, [&](TaskId id) { return sys[id].returns_to_home; });
  if (marked != home) std::rotate(marked + 1, home, order.end());
}

}  // namespace

const ActivityRecord* top_running(const System& sys, const Task& task) {
  for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
    if (!activity.finishing && ok_to_show(sys, activity)) return &activity;
  }
  return nullptr;
}

const ActivityRecord* front_activity(const System& sys, const Stack& stack, ActivityId not_top) {
  return top_activity(sys, stack, [&](const ActivityRecord& activity) {
    return !activity.delayed_resume && activity.id != not_top && ok_to_show(sys, activity);
  });
}

bool is_in_front_of(const System& sys, const ActivityRecord& activity,
                    const ActivityRecord& other) {
  if (activity.task != other.task) return sys[activity.task].rank > sys[other.task].rank;
  for (ActivityId at = other.in_task.above; at; at = sys[at].in_task.above) {
    if (at == activity.id) return true;
  }
  return false;
}

const ActivityRecord* find_in_history(const System& sys, const Task& task,
                                      const ActivityRecord& like) {
  for (const ActivityRecord& activity : sys.hierarchy.top_down(task)) {
    if (!activity.finishing && activity.real_component == like.real_component) return &activity;
  }
  return nullptr;
}

bool holds_uid(const System& sys, const Task& task, Uid uid) {
  return std::ranges::any_of(sys.hierarchy.top_down(task),
                             [&](const ActivityRecord& activity) { return activity.uid == uid; });
}

const ActivityRecord* home_activity(const System& sys) {
  return top_activity(sys, sys[sys.home_stack], [&](const ActivityRecord& activity) {
    return activity.instance.component == kHomeActivity && activity.user == sys.current_user;
  });
}

const ActivityRecord* find_instance(const System& sys, Instance instance) {
  if (!instance) return sys.lifecycle.resumed ? &sys[sys.lifecycle.resumed] : nullptr;
  if (instance == Instance{kHomeActivity}) return home_activity(sys);
  const ActivityRecord* found = nullptr;
  for_each_instance_of(sys, instance.component, [&](const ActivityRecord& activity) {
    if (instance.number != 0 && activity.instance != instance) return;
    if (found == nullptr || is_likelier_meant(sys, activity, *found)) found = &activity;
  });
  return found;
}

const Task* find_task_of(const System& sys, Instance instance) {
  if (const ActivityRecord* activity = find_instance(sys, instance)) return &sys[activity->task];
  if (!instance) return nullptr;
  for (const Task& task :
       walk_down<&Task::in_overview>(sys.hierarchy.tasks, sys.recents.listed.top)) {
    const bool any_number = instance.number == 0 && task.founder.component == instance.component;
    if (task.founder == instance || any_number) return &task;
  }
  return nullptr;
}

std::vector<TaskId> task_order(const System& sys) {
  std::vector<TaskId> order;
  for (const Task& task : sys.hierarchy.front_to_back()) {
    if (task.user == sys.current_user && sys.hierarchy.top_of(task) != nullptr) {
      order.push_back(task.id);
    }
  }
  if (sys.has(Rule::shared_app_stack)) put_home_where_back_reaches_it(sys, order);
  return order;
}

}  // namespace launchcheck
