#include <optional>

#include "engine/lifecycle/resume.h"
#include "engine/services/lock_task.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/start/placement/place.h"
#include "engine/start/placement/recycle.h"
#include "engine/start/placement/reuse.h"
#include "engine/tasks/identity.h"
#include "engine/tasks/queries.h"
#include "engine/tasks/reset.h"

namespace launchcheck {
namespace {

class ReuseOrPlace {
 public:
  ReuseOrPlace(System& sys, Starter& start) : sys_(sys), start_(start) {}

  StartReply run() {
    if (ActivityRecord* found = find_reusable(sys_, start_)) {
      if (const std::optional<StartReply> reply = reuse(*found)) return *reply;
    }
    if (const auto result = deliver_to_current_top(sys_, start_)) return {result};
    if (start_.wants_new_task()) return {place_in_new_task()};
    if (start_.adding && reused_ != nullptr) return {place_in_source_task(*reused_)};
    if (start_.source != nullptr) return {place_in_source_task(sys_[start_.source->task])};
    if (start_.options.in_task != nullptr) return {place_in_named_task(*start_.options.in_task)};
    return {place_on_front_task()};
  }

 private:
  /// No reply means that the activity still has to be placed.
  std::optional<StartReply> reuse(ActivityRecord& found) {
    found_ = &found;
    reused_ = &sys_[found.task];
    if (violates_lock_task(sys_, *reused_, start_.clears_task())) {
      return StartReply{StartResult::return_lock_task_mode_violation};
    }
    adopt_start(sys_, start_, *reused_);
    if (sys_.has(Rule::double_clear_top) && (clears_top() || reopens_document(sys_, start_))) {
      if (ActivityRecord* survivor = clear_top_for_reuse(sys_, start_, *reused_)) {
        deliver_and_identify(sys_, start_, *survivor);
      }
    }
    bring_forward(*reused_);
    if (start_.has(Flag::reset_task_if_needed) && !reset_reused_task()) {
      if (sys_.has(Rule::reset_falls_through)) {
        return StartReply{.exception = Exception::null_pointer};
      }
      return std::nullopt;
    }
    report_through_trampoline(sys_, start_, *found_);
    if (start_.if_needed) {
      sys_.because(Reason::not_needed);
      return StartReply{resume_with(StartResult::return_intent_to_caller)};
    }
    comply_with_flags(*reused_);
    if (start_.adding || cleared_) return std::nullopt;

    if (const ActivityRecord* top = sys_.top_of(*reused_)) start_.reported = top->instance;
    const bool unmoved = !start_.moved_to_front && sys_.has(Rule::unmoved_is_delivered);
    return StartReply{
        resume_with(unmoved ? StartResult::delivered_to_top : StartResult::task_to_front)};
  }

  [[nodiscard]] bool clears_top() const {
    return start_.has(Flag::clear_top) || start_.is_single_task_or_instance();
  }

  [[nodiscard]] bool raises_only_the_stack() const {
    if (start_.clears_task()) return sys_.has(Rule::clear_task_skips_move);
    return sys_.has(Rule::clear_and_reset_unmoved) && start_.is(LaunchMode::standard) &&
           start_.has(Flag::clear_top | Flag::reset_task_if_needed);
  }

  void bring_forward(Task& task) {
    const bool raises_first = sys_.has(Rule::raises_before_comparing);
    if (raises_first) move_stack_to_front(sys_, sys_[task.stack]);
    const StackId focused = raises_first ? sys_.focus.last_stack : sys_.focus.stack;
    if (should_move_forward(sys_, start_, task, sys_[focused])) {
      if (!raises_only_the_stack()) {
        move_forward(sys_, start_, task);
        if (top_running(sys_, task) != nullptr) resume_top_activity(sys_);
      }
      mark_return(task, focused);
      marked_ = true;
    }
    if (!start_.moved_to_front && may_raise_stack()) move_stack_to_front(sys_, sys_[task.stack]);
  }

  [[nodiscard]] bool may_raise_stack() const {
    return start_.options.resume || !sys_.has(Rule::background_user_delayed);
  }

  void mark_return(Task& task, StackId focused) {
    if (!sys_.has(Rule::shared_app_stack) || task.stack == sys_.home_stack) return;
    if (start_.has(Flag::new_task | Flag::task_on_home)) {
      task.returns_to_home = true;
    } else if (sys_.has(Rule::start_recomputes_mark)) {
      task.returns_to_home = focused == sys_.home_stack;
    }
  }

  /// Carries on with the top of the nearest task, from the reset one down, that still has one.
  bool reset_reused_task() {
    const StackId stack = reused_->stack;
    reset_task(sys_, *reused_, start_.activity);
    const Task* task = reused_->stack ? reused_ : top_task(sys_, sys_[stack]);
    for (; task != nullptr; task = task_below(sys_, *task)) {
      if (ActivityRecord* top = sys_.top_of(*task)) {
        found_ = top;
        reused_ = &sys_[task->id];
        return true;
      }
    }
    reused_ = nullptr;
    return false;
  }

  void comply_with_flags(Task& task) {
    if (start_.clears_task()) {
      clear_task_for_reuse(sys_, start_, task);
      cleared_ = true;
      marked_ |= sys_.has(Rule::start_recomputes_mark);
    } else if (clears_top()) {
      ActivityRecord* survivor = clear_top(sys_, start_, task);
      start_.adding = survivor == nullptr;
      if (survivor != nullptr && !sys_.has(Rule::double_clear_top)) {
        deliver_and_identify(sys_, start_, *survivor);
      }
    } else if (start_.activity.real_component == task.base_component) {
      comply_for_base_component(task);
    } else if (!start_.has(Flag::reset_task_if_needed)) {
      start_.adding = true;
    } else {
      sys_.because(Reason::reset_only_resumes, task);
      if (!task.root_was_reset) identify_task(sys_, task, start_.activity);
    }
  }

  void comply_for_base_component(Task& task) {
    if (start_.is_single_top() && found_->real_component == start_.activity.real_component) {
      sys_.because(Reason::single_top, *found_);
      deliver_and_identify(sys_, start_, *found_);
    } else if (repeats_base_intent(sys_, task, start_.activity)) {
      sys_.because(Reason::same_base_intent, task);
    } else {
      start_.adding = true;
    }
  }

  StartResult resume_with(StartResult result) {
    if (start_.options.resume) resume_top_activity(sys_);
    return result;
  }

  [[nodiscard]] bool is_shut_out_of(const Task* task) const {
    return start_.is_restricted() &&
           (task == nullptr || !holds_uid(sys_, *task, start_.request.caller.uid));
  }

  StartResult place_in_new_task() {
    Task* task = cleared_ ? reused_ : nullptr;
    if (is_shut_out_of(task)) return abort_start(sys_, start_, Reason::background_aborted);
    if (task == nullptr && violates_lock_task(sys_, start_.activity)) {
      return StartResult::return_lock_task_mode_violation;
    }
    const StackId focused = sys_.focus.stack;
    Stack& stack = task != nullptr ? sys_[task->stack] : launch_stack(sys_, start_);
    const bool raises_first =
        !sys_.has(Rule::start_recomputes_mark) && sys_.has(Rule::shared_app_stack);
    if (raises_first) move_stack_to_front(sys_, stack);
    if (task == nullptr) task = &create_task_for(sys_, start_, stack);
    if (!marked_) mark_return(*task, focused);
    const bool stays_back = start_.options.behind && !stack.shared;
    if (!raises_first && start_.options.resume && !stays_back) move_stack_to_front(sys_, stack);
    add_and_show(sys_, start_, *task, /*begins_task=*/true);
    return StartResult::success;
  }

  void raise_source_task(Task& task) {
    Stack& stack = sys_[task.stack];
    const bool moves =
        stack.top != task.id && sys_.has(Rule::source_task_raised) && !start_.avoids_front;
    if (!sys_.has(Rule::background_user_delayed) || (!moves && start_.options.resume)) {
      move_stack_to_front(sys_, stack);
    }
    if (!moves) return;
    move_task_to_front(sys_, task);
    if (top_running(sys_, task) != nullptr) resume_top_activity(sys_);
  }

  StartResult place_in_source_task(Task& task) {
    if (violates_lock_task(sys_, task)) return StartResult::return_lock_task_mode_violation;
    if (is_shut_out_of(&task)) return abort_start(sys_, start_, Reason::background_aborted);
    restore_task(sys_, start_, task);
    raise_source_task(task);
    if (!start_.adding && start_.has(Flag::clear_top)) {
      if (ActivityRecord* survivor = clear_top(sys_, start_, task)) {
        deliver_to(sys_, start_, *survivor);
        return resume_with(StartResult::delivered_to_top);
      }
    } else if (!start_.adding && start_.has(Flag::reorder_to_front) &&
               reorder_to_front(sys_, start_, task)) {
      return resume_with(StartResult::delivered_to_top);
    }
    return add_to(task);
  }

  StartResult place_in_named_task(Task& task) {
    if (violates_lock_task(sys_, task)) return StartResult::return_lock_task_mode_violation;
    if (is_shut_out_of(&task)) return abort_start(sys_, start_, Reason::background_aborted);
    restore_task(sys_, start_, task);
    if (!start_.avoids_front) move_task_to_front(sys_, task);
    // An emptied task has no activity to take the focus, so its stack has to be given it.
    if (start_.options.resume && task.stack != sys_.focus.stack) {
      move_stack_to_front(sys_, sys_[task.stack]);
    }
    ActivityRecord* top = sys_.top_of(task);
    if (top != nullptr && top->real_component == start_.activity.real_component &&
        (start_.is_single_top() || start_.is(LaunchMode::single_task))) {
      if (start_.if_needed) return resume_with(StartResult::return_intent_to_caller);
      deliver_to(sys_, start_, *top);
      return resume_with(StartResult::delivered_to_top);
    }
    return start_.adding ? add_to(task) : resume_with(StartResult::task_to_front);
  }

  /// A result link rules out a new task, and the finishing source has been forgotten.
  StartResult place_on_front_task() {
    const ActivityRecord* top = top_running(sys_, sys_[sys_.focus.stack]);
    if (top == nullptr || top->type != start_.activity.type || top->user != start_.activity.user ||
        !sys_.has(Rule::shared_app_stack)) {
      return place_in_new_task();
    }
    start_.adding = true;
    return place_in_source_task(sys_[top->task]);
  }

  StartResult add_to(Task& task) {
    restore_task(sys_, start_, task);
    const bool raises = start_.options.resume && sys_.has(Rule::background_user_delayed);
    if (raises && task.stack != sys_.focus.stack) move_stack_to_front(sys_, sys_[task.stack]);
    add_and_show(sys_, start_, task, /*begins_task=*/false);
    return StartResult::success;
  }

  System& sys_;
  Starter& start_;
  ActivityRecord* found_ = nullptr;
  Task* reused_ = nullptr;
  bool cleared_ = false;  ///< `reused_` has been emptied, and stands in for a new task.
  bool marked_ = false;   ///< Whether the task returns to home has been decided.
};

}  // namespace

StartReply reuse_task_or_place(System& sys, Starter& start) {
  return ReuseOrPlace(sys, start).run();
}

}  // namespace launchcheck
