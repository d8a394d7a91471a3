#include <cstdint>
#include <optional>

#include "engine/lifecycle/delivery.h"
#include "engine/lifecycle/finish.h"
#include "engine/lifecycle/resume.h"
#include "engine/lookup/lookup.h"
#include "engine/overview/overview.h"
#include "engine/services/lock_task.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/start/admission/background.h"
#include "engine/start/placement/place.h"
#include "engine/start/placement/recycle.h"
#include "engine/start/placement/reuse.h"
#include "engine/tasks/identity.h"
#include "engine/tasks/queries.h"
#include "engine/tasks/reset.h"

namespace launchcheck {
namespace {

constexpr std::uint32_t kHeaviestTask = 300;

class TargetRecycler {
 public:
  TargetRecycler(System& sys, Starter& start) : sys_(sys), start_(start) {}

  StartResult run() {
    choose_target();
    if (const auto refusal = refuse()) return *refusal;
    if (ActivityRecord* top = target_ != nullptr ? sys_.top_of(*target_) : nullptr) {
      evict_other_single_instance();
      if (const auto result = recycle(*target_, *top)) return *result;
    }
    if (const auto result = deliver_to_current_top(sys_, start_)) return *result;
    if (target_ == nullptr && violates_lock_task(sys_, start_.activity)) {
      return StartResult::return_lock_task_mode_violation;
    }
    place();
    return StartResult::success;
  }

 private:
  /// Leaves `target_` null for a new task.
  void choose_target() {
    if (const ActivityRecord* found = find_reusable(sys_, start_)) {
      target_ = &sys_[found->task];
      from_lookup_ = true;
    } else if (start_.options.launch_task != nullptr) {
      target_ = start_.options.launch_task;
    } else if (!start_.wants_new_task()) {
      target_ = start_.source != nullptr ? &sys_[start_.source->task] : start_.options.in_task;
    }
  }

  std::optional<StartResult> refuse() {
    if (start_.is_restricted() &&
        (target_ == nullptr || !holds_uid(sys_, *target_, start_.request.caller.uid))) {
      return abort_start(sys_, start_, Reason::background_aborted);
    }
    if (target_ != nullptr ? violates_lock_task(sys_, *target_, start_.clears_task())
                           : sys_.has(Rule::lock_checked_before_top) &&
                                 violates_lock_task(sys_, start_.activity)) {
      if (sys_.has(Rule::violation_cancels)) cancel_result(sys_, start_.activity.result_to);
      return StartResult::return_lock_task_mode_violation;
    }
    if (start_.options.standing == Standing::tolerated && start_.has(Flag::new_task) &&
        may_not_cover_home(sys_, start_.request)) {
      return abort_start(sys_, start_, Reason::cross_uid_blocked);
    }
    if (target_ != nullptr && target_->activity_count >= kHeaviestTask &&
        sys_.has(Rule::heavy_task_removed)) {
      sys_.emit(EventKind::launch_aborted);
      remove_task(sys_, *target_, FinishCause::task_too_heavy);
      return StartResult::success;
    }
    return std::nullopt;
  }

  void evict_other_single_instance() {
    if (!start_.is(LaunchMode::single_instance) || !sys_.has(Rule::single_instance_evicts) ||
        start_.source == nullptr || start_.source->task != target_->id) {
      return;
    }
    const ActivityId other =
        find_activity(sys_, query_for(start_.activity, start_.display), sys_.settings.lookup);
    if (!other || sys_[other].task == target_->id) return;
    sys_.because(Reason::instance_evicted, sys_[other]);
    finish_activity(sys_, sys_[other], FinishCause::evicted);
  }

  /// No result means that the activity has to be added.
  std::optional<StartResult> recycle(Task& task, ActivityRecord& top) {
    if (task.user != start_.activity.user) return std::nullopt;
    if (sys_.has(Rule::launch_source_overwritten)) {
      top.launched_from_home = start_.activity.launched_from_home;
    }
    if (from_lookup_) adopt_start(sys_, start_, task);
    if (should_move_forward(sys_, start_, task, sys_[sys_.focus.stack])) {
      move_forward(sys_, start_, task);
      if (top.visible && sys_.has(Rule::visible_top_is_unmoved)) start_.moved_to_front = false;
    }
    report_through_trampoline(sys_, start_, top);
    if (start_.if_needed) {
      sys_.because(Reason::not_needed);
      show_recycled(task);
      return StartResult::return_intent_to_caller;
    }
    comply_with_flags(task, top);
    if (start_.adding) return std::nullopt;

    if (const ActivityRecord* shown = sys_.top_of(task)) start_.reported = shown->instance;
    show_recycled(task);
    return start_.moved_to_front ? StartResult::task_to_front : StartResult::delivered_to_top;
  }

  void show_recycled(const Task& task) {
    if (!start_.options.resume) return;
    if (!start_.moved_to_front && task.stack) move_stack_to_front(sys_, sys_[task.stack]);
    resume_top_activity(sys_);
  }

  [[nodiscard]] bool clears_top() const {
    return start_.has(Flag::clear_top) || reopens_document(sys_, start_) ||
           start_.is_single_task_or_instance() || start_.is(LaunchMode::single_instance_per_task);
  }

  /// `top` is from before the reset, which may have finished it. Android does not look again.
  void comply_with_flags(Task& task, ActivityRecord& top) {
    const bool resets = from_lookup_ && start_.has(Flag::reset_task_if_needed);
    if (resets) reset_task(sys_, task, start_.activity);

    if (start_.clears_task()) {
      clear_task_for_reuse(sys_, start_, task);
      start_.adding = true;
    } else if (clears_top()) {
      ActivityRecord* survivor = clear_top_for_reuse(sys_, start_, task);
      if (survivor != nullptr) deliver_and_identify(sys_, start_, *survivor);
      start_.adding |= survivor == nullptr;
    } else if (start_.has(Flag::reorder_to_front) && !start_.adding) {
      start_.adding = !reorder_to_front(sys_, start_, task);
    } else if (start_.activity.real_component == task.base_component) {
      comply_for_base_component(task, top);
    } else if (!resets) {
      start_.adding = true;
    } else {
      sys_.because(Reason::reset_only_resumes, task);
      if (!task.root_was_reset) identify_task(sys_, task, start_.activity);
    }
  }

  void comply_for_base_component(Task& task, ActivityRecord& top) {
    if (&task == start_.options.in_task) return;
    if (start_.is_single_top() && top.real_component == start_.activity.real_component &&
        !start_.activity.result_to) {
      sys_.because(Reason::single_top, top);
      deliver_and_identify(sys_, start_, top);
    } else if (from_lookup_ && repeats_base_intent(sys_, task, start_.activity)) {
      sys_.because(Reason::same_base_intent, task);
    } else {
      start_.adding = true;
    }
  }

  void place() {
    const bool is_new = target_ == nullptr;
    Task& task = is_new ? create_task_for(sys_, start_, launch_stack(sys_, start_)) : *target_;
    restore_task(sys_, start_, task);
    if (start_.options.resume && !start_.avoids_front && !start_.options.behind) {
      move_stack_to_front(sys_, sys_[task.stack]);
      insert_task_at_top(sys_, task, sys_[task.stack], &start_.activity);
    }
    add_and_show(sys_, start_, task, is_new);
  }

  System& sys_;
  Starter& start_;
  Task* target_ = nullptr;
  bool from_lookup_ = false;
};

}  // namespace

StartReply recycle_target_task(System& sys, Starter& start) {
  return {TargetRecycler(sys, start).run()};
}

}  // namespace launchcheck
