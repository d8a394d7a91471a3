#include "engine/tasks/reset.h"

#include <vector>

#include "engine/lifecycle/finish.h"
#include "engine/overview/overview.h"
#include "engine/stacks/stacks.h"
#include "engine/stacks/z_order.h"
#include "engine/tasks/contents.h"
#include "engine/tasks/identity.h"

namespace launchcheck {
namespace {

/// One reset. The reply chain holds, highest first, the activities that owe a result to the ones
/// below them and therefore share their fate.
class TaskReset {
 public:
  TaskReset(System& sys, Task& task, bool forced)
      : sys_(sys), task_(task), chain_(sys.reply_chain), forced_(forced) {}

  void run() {
    sys_.reset_pushes.clear();
    const bool spans_display = sys_.has(Rule::reset_spans_display);
    if (spans_display) list_tasks_behind();
    visit_above_root(task_, [this](ActivityRecord& activity) { reset_own(activity); });
    if (!spans_display) list_tasks_behind();
    pull_from_tasks_behind();
    for (const ActivityId id : sys_.reset_pushes) push_behind_home(sys_[id]);
  }

 private:
  /// Finishing an activity can reorder tasks, so a walk that followed the z-order as it went could
  /// come round to the reset task itself.
  void list_tasks_behind() {
    sys_.reset_visits.clear();
    // Without reparenting nothing can be pulled, so a launcher tap need not visit every task.
    if (!sys_.any_reparenting || !task_.stack) return;
    for (const Task& task :
         walk_down<&Task::in_z_order>(sys_.hierarchy.tasks, task_.in_z_order.below)) {
      if (task.stack != task_.stack && !sys_.has(Rule::reset_spans_display)) break;
      sys_.reset_visits.push_back(task.id);
    }
  }

  template <typename Visit>
  void visit_above_root(const Task& task, Visit visit) {
    chain_.clear();
    const ActivityRecord* root = effective_root(sys_, task);
    const bool sticky = sys_.has(Rule::sticky_identity);
    const ActivityId floor = sticky && root != nullptr ? root->id : task.activities.bottom;
    for (ActivityRecord& activity : sys_.top_down(task)) {
      if (activity.id == floor || (sticky && activity.front_of_task)) break;
      if (activity.state != ActivityState::destroyed) visit(activity);
    }
  }

  void reset_own(ActivityRecord& activity) {
    const ActivityInfo& info = sys_.info(activity);
    const bool clears_above = activity.intent.flags.has(Flag::new_document);
    const bool marked = info.finish_on_task_launch || clears_above;
    if (!marked && activity.result_to) {
      chain_.push_back(activity.id);
    } else if (!marked && info.allow_task_reparenting && activity.affinity &&
               activity.affinity != task_.affinity) {
      push_out(activity);
    } else if (marked || forced_) {
      if (clears_above) chain_everything_above(activity);
      chain_.push_back(activity.id);
      finish_chain();
    } else {
      chain_.clear();
    }
  }

  void chain_everything_above(const ActivityRecord& activity) {
    chain_.clear();
    for (const ActivityRecord& above : sys_.top_down(task_)) {
      if (&above == &activity) break;
      chain_.push_back(above.id);
    }
  }

  void finish_chain() {
    const auto finish = [this](ActivityId id) {
      if (sys_[id].finishing) return;
      sys_.because(Reason::reset_finished, sys_[id]);
      finish_activity(sys_, sys_[id], FinishCause::task_reset);
    };
    if (sys_.has(Rule::clears_top_down)) {
      for (const ActivityId id : chain_) finish(id);
    } else {
      for (auto id = chain_.rbegin(); id != chain_.rend(); ++id) finish(*id);
    }
    chain_.clear();
  }

  Task& task_for_pushed(const ActivityRecord& activity, Task& bottom, Stack& stack) {
    if (!bottom.activities.empty() && bottom.affinity == activity.affinity) {
      return bottom;
    }
    ActivityRecord without_intent = activity;
    without_intent.intent = {};
    Task& created = create_task(sys_, without_intent);
    created.pushed_component = activity.intent.component;
    position_task(sys_, created, stack, {});
    return created;
  }

  void move_to_bottom_of(Task& task, ActivityRecord& activity) {
    reparent_activity(sys_, activity, task, {});
    sys_.because(Reason::reset_pushed, activity);
  }

  void push_out(ActivityRecord& activity) {
    if (sys_.has(Rule::reset_spans_display)) {
      sys_.reset_pushes.push_back(activity.id);
      return;
    }
    if (!activity.finishing) {
      Stack& stack = sys_[task_.stack];
      Task& target = task_for_pushed(activity, sys_[stack.bottom], stack);
      chain_.push_back(activity.id);
      for (const ActivityId id : chain_) {
        if (!sys_[id].finishing) move_to_bottom_of(target, sys_[id]);
      }
    }
    chain_.clear();
  }

  void push_behind_home(ActivityRecord& activity) {
    if (activity.state == ActivityState::destroyed) return;
    Task& bottom = sys_[sys_.hierarchy.z_order.bottom];
    Task* target = &bottom;
    if (bottom.affinity != activity.affinity) {
      Stack& stack = stack_for(sys_, stack_kind_for(sys_, task_.type), task_.display);
      target = &task_for_pushed(activity, bottom, stack);
      if (!stack.shared) position_stack_at_back(sys_, stack);
    }
    if (target != &task_) move_to_bottom_of(*target, activity);
    add_to_overview(sys_, *target);
  }

  /// Android compares no users here; only a per-uid affinity keeps them apart.
  void pull_from_tasks_behind() {
    for (const TaskId id : sys_.reset_visits) {
      visit_above_root(sys_[id],
                       [this](ActivityRecord& activity) { pull_if_it_belongs(activity); });
    }
  }

  void pull_if_it_belongs(ActivityRecord& activity) {
    // A pulled overlay that finishes the last activity beneath it takes the whole task away.
    if (!task_.stack) return;
    const ActivityInfo& info = sys_.info(activity);
    // A task that relinquishes its identity can lose its affinity half-way.
    const bool belongs = activity.affinity && activity.affinity == task_.affinity;
    if (activity.result_to || !info.allow_task_reparenting || !belongs) {
      const bool chain_is_a_range = !chain_.empty() && !sys_.has(Rule::reset_spans_display);
      if (activity.result_to || chain_is_a_range || sys_.has(Rule::pull_drags_all)) {
        chain_.push_back(activity.id);
      }
      return;
    }
    chain_.push_back(activity.id);
    if (forced_ || info.finish_on_task_launch) {
      finish_chain();
      return;
    }
    pull_chain();
    finish_duplicate_beneath(activity);
  }

  /// Every pull lands on what was the task's top before the first, so later ones go beneath.
  void pull_chain() {
    const bool base_is_gone = pull_base_ && sys_[pull_base_].state == ActivityState::destroyed;
    if (!has_pulled_ || base_is_gone) pull_base_ = task_.activities.top;
    has_pulled_ = true;
    for (const ActivityId id : chain_) {
      if (sys_[id].state == ActivityState::destroyed) continue;
      reparent_activity(sys_, sys_[id], task_, pull_base_);
      sys_.because(Reason::reset_pulled, sys_[id]);
    }
    chain_.clear();
  }

  void finish_duplicate_beneath(const ActivityRecord& pulled) {
    if (pulled.launch_mode != LaunchMode::single_top || !pulled.in_task.below) return;
    ActivityRecord& below = sys_[pulled.in_task.below];
    if (below.intent.component != pulled.intent.component) return;
    const ActivityId beneath = below.in_task.below;
    chain_.push_back(below.id);
    finish_chain();
    if (below.state == ActivityState::destroyed) pull_base_ = beneath;
  }

  System& sys_;
  Task& task_;
  std::vector<ActivityId>& chain_;
  bool forced_;
  bool has_pulled_ = false;
  ActivityId pull_base_;
};

}  // namespace

void reset_task(System& sys, Task& task, const ActivityRecord& starting) {
  sys.emit(EventKind::task_reset).task = task.number;
  if (task.activity_count <= 1 && !sys.any_reparenting) return;
  TaskReset(sys, task, sys.info(starting).clear_task_on_launch).run();
}

}  // namespace launchcheck
