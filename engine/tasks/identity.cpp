#include "engine/tasks/identity.h"

#include "engine/overview/overview.h"

namespace launchcheck {
namespace {

bool may_take_identity(const System& sys, const Task& task, const ActivityRecord& activity) {
  if (!task.has_base_intent() || !sys.has(Rule::sticky_identity)) return true;
  return task.relinquishes_identity &&
         (!sys.has(Rule::identity_stays_in_uid) || task.effective_uid == activity.uid);
}

bool leaves_overview_when_empty(const System& sys, const ActivityRecord& activity) {
  const ActivityInfo& info = sys.info(activity);
  const bool document_by_flag = activity.intent.is_document() &&
                                !activity.intent.flags.has(Flag::retain_in_recents) &&
                                info.document_launch_mode == DocumentLaunchMode::none;
  return sys.has(Rule::documents) && (info.auto_remove_from_recents || document_by_flag);
}

void copy_identity(const System& sys, Task& task, const ActivityRecord& activity) {
  const bool is_first = !task.has_base_intent();
  if (is_first || sys.has(Rule::identity_judged_afresh)) {
    task.relinquishes_identity =
        sys.has(Rule::sticky_identity) && sys.info(activity).relinquish_task_identity;
  }
  if (sys.has(Rule::sticky_identity)) {
    task.affinity = activity.affinity;
    if (is_first) task.root_affinity = activity.affinity;
  }
  task.intent = activity.intent;
  task.base_component = activity.instance.component;
  if (sys.has(Rule::base_intent_names_target)) task.intent.component = task.base_component;
  task.effective_uid = activity.uid;
  task.root_was_reset |= activity.intent.flags.has(Flag::reset_task_if_needed);
  task.auto_remove_from_recents = leaves_overview_when_empty(sys, activity);
}

}  // namespace

Task& create_task(System& sys, const ActivityRecord& root) {
  Task& task = sys.hierarchy.tasks.add();
  task.number = TaskNumber{++sys.task_count};
  task.user = root.user;
  task.type = root.type;
  task.root_affinity = task.affinity = root.affinity;
  task.last_active_time = sys.now;
  if (root.intent.component) copy_identity(sys, task, root);
  return task;
}

Task& create_task_from(System& sys, const ActivityRecord& root, const ActivityRecord& lender) {
  const Task& lenders_task = sys[lender.task];
  ActivityRecord blend = lender;
  blend.user = root.user;
  blend.type = root.type;
  Task& task = create_task(sys, blend);
  if (!lenders_task.has_base_intent()) return task;
  task.intent = lenders_task.intent;
  task.root_was_reset = task.intent.flags.has(Flag::reset_task_if_needed);
  if (!sys.info(lender).target) task.base_component = task.intent.component;
  return task;
}

void identify_task(System& sys, Task& task, const ActivityRecord& activity) {
  if (!may_take_identity(sys, task, activity)) return;
  if (task.base_component != activity.instance.component) sys.because(Reason::identity_taken, task);
  const bool indexed = task.stack && sys.keeps_index();
  if (indexed) sys.index.remove(sys.hierarchy.tasks, task);
  before_identity_change(sys, task);
  copy_identity(sys, task, activity);
  if (indexed) sys.index.add(sys.hierarchy.tasks, task);
  after_identity_change(sys, task);
}

const ActivityRecord* effective_root(const System& sys, const Task& task) {
  const ActivityRecord* root = nullptr;
  for (const ActivityRecord& activity : sys.hierarchy.root_up(task)) {
    if (activity.finishing) continue;
    if (root != nullptr && root->uid != activity.uid && sys.has(Rule::identity_stays_in_uid)) break;
    root = &activity;
    if (!sys.info(activity).relinquish_task_identity) break;
  }
  return root != nullptr || task.activities.empty() ? root : &sys[task.activities.bottom];
}

void update_effective_identity(System& sys, Task& task) {
  if (!sys.has(Rule::sticky_identity)) return;
  if (task.has_base_intent() && !task.relinquishes_identity) return;
  if (const ActivityRecord* root = effective_root(sys, task)) identify_task(sys, task, *root);
}

bool repeats_base_intent(const System& sys, const Task& task, const ActivityRecord& activity) {
  if (sys.has(Rule::same_filter_ignores_alias) && task.base_component == activity.real_component) {
    return activity.intent.asks_the_same_as(task.intent);
  }
  return activity.intent.filter_equals(task.intent);
}

}  // namespace launchcheck
