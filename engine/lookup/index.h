#pragma once

#include "engine/base/buckets.h"
#include "engine/state/hierarchy.h"

namespace launchcheck {

/// Files tasks under what a lookup can match them by, each bucket in z-order, so that the first
/// task of a bucket that passes the lookup's tests is the one that a scan would find. Activities
/// are filed under their component in no order: launch modes keep those buckets short.
///
/// A task's identity must not change while it is filed.
class LookupIndex {
 public:
  void add(Pool<Task>& tasks, Task& task);
  void remove(Pool<Task>& tasks, Task& task);
  /// Call when the task's rank has changed.
  void reposition(Pool<Task>& tasks, Task& task);

  void add(Pool<ActivityRecord>& activities, ActivityRecord& activity) {
    instances_[activity.instance.component].push_top(activities, activity);
  }
  void remove(Pool<ActivityRecord>& activities, ActivityRecord& activity) {
    instances_[activity.instance.component].erase(activities, activity);
  }

  void reset(const Release& release);

  /// The tasks whose base intent is for this document or, if `document` is none, this component.
  [[nodiscard]] auto based_on(const Pool<Task>& tasks, ComponentId component,
                              Symbol document) const {
    return document ? by_document_.walk(tasks, document) : by_component_.walk(tasks, component);
  }
  [[nodiscard]] auto with_root_affinity(const Pool<Task>& tasks, Symbol affinity) const {
    return by_affinity_.walk(tasks, affinity);
  }
  /// The tasks that a reset created for this component.
  [[nodiscard]] auto pushed_for(const Pool<Task>& tasks, ComponentId component) const {
    return by_pushed_component_.walk(tasks, component);
  }
  [[nodiscard]] auto instances_of(const Pool<ActivityRecord>& activities,
                                  ComponentId target) const {
    return instances_.walk(activities, target);
  }

 private:
  template <typename Visit>
  void for_each_bucket_of(const Task& task, Visit visit);

  bool documents_ = false;
  Buckets<ComponentId, Task, &Task::in_index_by_identity> by_component_;
  Buckets<Symbol, Task, &Task::in_index_by_identity> by_document_;
  Buckets<Symbol, Task, &Task::in_index_by_affinity> by_affinity_;
  Buckets<ComponentId, Task, &Task::in_index_of_pushed> by_pushed_component_;
  Buckets<ComponentId, ActivityRecord, &ActivityRecord::in_index> instances_;
};

/// The data that tells one document from another; none for an intent that is not a document.
constexpr Symbol document_of(const Intent& intent) {
  return intent.is_document() ? intent.data : Symbol{};
}

}  // namespace launchcheck
