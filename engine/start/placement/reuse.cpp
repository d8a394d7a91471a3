#include "engine/start/placement/reuse.h"

#include "engine/lifecycle/delivery.h"
#include "engine/lifecycle/finish.h"
#include "engine/lifecycle/resume.h"
#include "engine/lookup/lookup.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/start/placement/place.h"
#include "engine/tasks/contents.h"
#include "engine/tasks/identity.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

bool looks_for_a_task(const Starter& start) {
  const bool by_flags = start.has(Flag::new_task) && !start.has(Flag::multiple_task);
  return (by_flags || start.is_single_task_or_instance()) && !start.activity.result_to &&
         start.options.in_task == nullptr;
}

ActivityRecord* look_up(System& sys, const Starter& start) {
  LookupQuery query = query_for(start.activity, start.display);
  const bool single_instance = start.is(LaunchMode::single_instance);
  if (single_instance || start.has(Flag::launch_adjacent)) {
    query.by_filter = !start.is_single_task_or_instance();
    const ActivityId found = find_activity(sys, query, sys.settings.lookup);
    if (found) sys.because(Reason::instance_found, sys[found]);
    return found ? &sys[found] : nullptr;
  }
  const TaskMatch match = find_task(sys, query, sys.settings.lookup);
  if (!match.top) return nullptr;
  sys.because(match.by_affinity ? Reason::affinity_match : Reason::ideal_match, sys[match.top]);
  return &sys[match.top];
}

ActivityRecord* find_by_lookup(System& sys, const Starter& start) {
  ActivityRecord* found = look_up(sys, start);
  if (found == nullptr) {
    sys.because(Reason::no_task_matches);
  } else if (start.is(LaunchMode::single_instance_per_task) &&
             sys.root_of(sys[found->task])->real_component != start.activity.real_component) {
    sys.because(Reason::not_root_of_task, sys[found->task]);
    return nullptr;
  }
  return found;
}

bool source_is_on_top(const System& sys, const ActivityRecord& source) {
  const ActivityRecord* top =
      top_activity(sys, sys[sys[source.task].stack], [](const ActivityRecord&) { return true; });
  return top != nullptr && top->task == source.task;
}

Reason reason_for_clearing(const Starter& start) {
  if (start.has(Flag::clear_top)) return Reason::cleared_by_flag;
  if (start.is(LaunchMode::single_task)) return Reason::cleared_by_single_task;
  if (start.is(LaunchMode::single_instance)) return Reason::cleared_by_single_instance;
  return start.is(LaunchMode::single_instance_per_task)
             ? Reason::cleared_by_single_instance_per_task
             : Reason::cleared_by_document;
}

bool is_root(System& sys, const ActivityRecord& activity) {
  if (!sys.has(Rule::unified_recycle)) return activity.front_of_task;
  const Task& task = sys[activity.task];
  const ActivityRecord* root = sys.root_of(task);
  return root != nullptr ? root == &activity : task.activities.bottom == activity.id;
}

bool stops_at(const System& sys, const Starter& start, const ActivityRecord& top) {
  const ActivityRecord& activity = start.activity;
  if (top.real_component != activity.real_component || top.user != activity.user || !top.attached) {
    return false;
  }
  if (sys.has(Rule::top_delivery_cancels)) return start.is_single_top();
  return !activity.result_to && (start.is_single_top() || start.is(LaunchMode::single_task));
}

}  // namespace

ActivityRecord* find_reusable(System& sys, Starter& start) {
  ActivityRecord* found = nullptr;
  if (start.options.names_launch_task) {
    const Task* task = start.options.launch_task;
    found = task != nullptr ? sys.top_of(*task) : nullptr;
    if (found != nullptr) sys.because(Reason::launch_task_chosen, *task);
  } else if (looks_for_a_task(start)) {
    found = find_by_lookup(sys, start);
  }
  if (found != nullptr) sys.emit(EventKind::task_reused, *found);
  return found;
}

void adopt_start(System& sys, const Starter& start, Task& task) {
  if (!task.has_base_intent()) {
    identify_task(sys, task, start.activity);
  } else if (sys.has(Rule::reuse_copies_task_on_home)) {
    task.intent.flags.set(Flag::task_on_home, start.has(Flag::task_on_home));
  }
}

bool should_move_forward(System& sys, const Starter& start, const Task& task,
                         const Stack& focused) {
  if (start.avoids_front) return false;
  const ActivityRecord* front = front_activity(sys, focused, start.not_top);
  const bool shows_another = front != nullptr ? front->task != task.id || focused.top != task.id
                                              : sys.has(Rule::empty_front_counts_as_other);
  if (!shows_another && !wants_another_stack(sys, start, task)) return false;
  if (start.source == nullptr || sys.has(Rule::buried_source_moves_task) ||
      source_is_on_top(sys, *start.source)) {
    return true;
  }
  sys.because(Reason::source_buried, task);
  return false;
}

void move_forward(System& sys, Starter& start, Task& task) {
  if (wants_another_stack(sys, start, task)) {
    Stack& stack = launch_stack(sys, start);
    if (stack.display != task.display) sys.because(Reason::moved_to_display, task);
    reparent_task(sys, task, stack);
  }
  sys.because(Reason::task_to_front, task);
  move_task_to_front(sys, task);
  start.moved_to_front = true;
}

bool reopens_document(const System& sys, const Starter& start) {
  return start.has(Flag::new_document) && !start.has(Flag::multiple_task) &&
         sys.has(Rule::document_clears_top);
}

ActivityRecord* clear_top(System& sys, const Starter& start, Task& task) {
  ActivityRecord* match = sys.edit(find_in_history(sys, task, start.activity));
  if (match == nullptr) return nullptr;
  finish_above(sys, task, match, FinishCause::clear_top, reason_for_clearing(start));
  if (match->launch_mode == LaunchMode::standard && !start.has(Flag::single_top) &&
      !reopens_document(sys, start)) {
    sys.because(Reason::recreated, *match);
    finish_activity(sys, *match, FinishCause::clear_top);
  }
  return match->finishing ? nullptr : match;
}

ActivityRecord* clear_top_for_reuse(System& sys, const Starter& start, Task& task) {
  task.being_reused = true;
  ActivityRecord* survivor = clear_top(sys, start, task);
  task.being_reused = false;
  return survivor;
}

void clear_task_for_reuse(System& sys, const Starter& start, Task& task) {
  sys.because(Reason::task_cleared, task);
  task.being_reused = true;
  finish_task(sys, task, FinishCause::clear_task);
  task.being_reused = false;
  identify_task(sys, task, start.activity);
}

bool reorder_to_front(System& sys, Starter& start, Task& task) {
  ActivityRecord* instance = sys.edit(find_in_history(sys, task, start.activity));
  if (instance == nullptr) return false;
  reorder_to_top(sys, *instance);
  deliver_to(sys, start, *instance);
  return true;
}

void deliver_to(System& sys, Starter& start, ActivityRecord& activity) {
  if (start.intent_delivered && sys.has(Rule::single_delivery)) return;
  start.intent_delivered = true;
  start.reported = activity.instance;
  deliver_new_intent(sys, activity);
}

void deliver_and_identify(System& sys, Starter& start, ActivityRecord& activity) {
  if (is_root(sys, activity)) identify_task(sys, sys[activity.task], start.activity);
  deliver_to(sys, start, activity);
}

std::optional<StartResult> deliver_to_current_top(System& sys, Starter& start) {
  if (!start.is_single_top() && !start.is(LaunchMode::single_task)) return std::nullopt;
  ActivityRecord* top = sys.edit(front_activity(sys, sys[sys.focus.stack], start.not_top));
  if (top == nullptr || !stops_at(sys, start, *top)) return std::nullopt;
  sys.because(Reason::single_top, *top);
  if (start.options.resume) resume_top_activity(sys);
  if (start.if_needed) {
    sys.because(Reason::not_needed);
    return StartResult::return_intent_to_caller;
  }
  cancel_result(sys, start.activity.result_to);
  deliver_to(sys, start, *top);
  return StartResult::delivered_to_top;
}

void report_through_trampoline(const System& sys, Starter& start, const ActivityRecord& top) {
  if (sys.has(Rule::trampoline_reports_top) && sys.info(start.activity).no_display) {
    start.reported = top.instance;
  }
}

}  // namespace launchcheck
