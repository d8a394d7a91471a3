#include "engine/play.h"

#include <cstddef>

#include "engine/lifecycle/app_calls.h"
#include "engine/lifecycle/settle.h"
#include "engine/services/force_stop.h"
#include "engine/services/gestures.h"
#include "engine/services/lock_task.h"
#include "engine/services/packages.h"
#include "engine/services/processes.h"
#include "engine/services/users.h"
#include "engine/stacks/movement.h"
#include "engine/stacks/stacks.h"
#include "engine/start/admission/client.h"
#include "engine/start/admission/gate.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

constexpr Millis kStepDuration{1};

void clear_outcome(Outcome& outcome) {
  outcome.status = StepStatus::played;
  outcome.result.reset();
  outcome.exception.reset();
  outcome.launch = LaunchId::none;
  outcome.caller = outcome.reported = {};
  outcome.events.clear();
  outcome.reasons = {};
  outcome.decisions.clear();
}

/// Frees the slots of what the last step destroyed, and makes room for all that this one can
/// create, so that references into the pools hold until it ends.
void prepare_pools(System& sys) {
  Hierarchy& hierarchy = sys.hierarchy;
  if (!sys.retired_tasks.empty()) release_retired_tasks(sys);
  hierarchy.activities.recycle();
  hierarchy.tasks.recycle();
  hierarchy.stacks.recycle();

  // Its own start, the queued ones, and home's. Each may reset a task and push every activity out.
  constexpr std::size_t kStartsBesideTheQueue = 8;
  const std::size_t starts = sys.gate.pending.size() + kStartsBesideTheQueue;
  const std::size_t pushes = sys.any_reparenting ? hierarchy.activities.size() + starts : 0;
  const std::size_t tasks = starts + (2 * pushes);
  hierarchy.activities.reserve_spare(starts);
  hierarchy.tasks.reserve_spare(tasks);
  hierarchy.stacks.reserve_spare(tasks);
}

void advance_clock(System& sys, Millis duration, bool settles) {
  const Millis end = sys.now + duration;
  if (sys.gate.replay_at && *sys.gate.replay_at <= end) {
    sys.now = *sys.gate.replay_at;
    fire_replay_timer(sys);
    if (settles) settle(sys);
  }
  sys.now = end;
}

/// The Home press inside `tap` and `recents` is a step of its own.
void go_home_first(System& sys) {
  if (is_home_in_front(sys)) return;
  press_home(sys);
  settle(sys);
  advance_clock(sys, kStepDuration, /*settles=*/true);
  sys.lifecycle.settled = false;
}

bool supports_start(const System& sys, const StartOptions& options) {
  const auto needs = [&](bool used, Rule rule) { return !used || sys.has(rule); };
  return needs(options.in_task || options.voice || options.behind, Rule::documents) &&
         needs(options.launch_task || options.overlay, Rule::launch_task_id) &&
         needs(options.display.has_value(), Rule::launch_displays) &&
         needs(options.activity_type == ActivityType::assistant, Rule::own_stack_types);
}

bool names_what_exists(const System& sys, const Step& step) {
  switch (step.kind) {
    case StepKind::start:
      return has_callers(sys, step.start);
    case StepKind::finish:
    case StepKind::finish_affinity:
    case StepKind::finish_and_remove_task:
    case StepKind::move_task_to_back:
    case StepKind::back:
      return find_instance(sys, step.instance) != nullptr;
    case StepKind::recents:
    case StepKind::swipe:
      return find_task_of(sys, step.instance) != nullptr;
    default:
      return true;
  }
}

void finish_with_result(System& sys, ActivityRecord& activity, const Step& step) {
  if (step.start.options.file_descriptors) {
    sys.because(Reason::file_descriptors_refused);
    sys.outcome.exception = Exception::illegal_argument;
  } else {
    request_finish(sys, activity, step.result_code);
  }
}

void play_activity_call(System& sys, const Step& step) {
  ActivityRecord& activity = *sys.edit(find_instance(sys, step.instance));
  switch (step.kind) {
    case StepKind::finish:
      return finish_with_result(sys, activity, step);
    case StepKind::finish_affinity:
      return finish_affinity(sys, activity);
    case StepKind::finish_and_remove_task:
      return finish_and_remove_task(sys, activity);
    case StepKind::move_task_to_back:
      return move_task_to_back(sys, sys[activity.task]);
    default:
      return press_back(sys, activity);
  }
}

void pick(System& sys, Task& task) {
  const bool was_running = static_cast<bool>(task.stack);
  go_home_first(sys);
  // Going home can destroy the task, and the user cannot have meant to start it afresh.
  if (was_running ? static_cast<bool>(task.stack) : task.listing == Listing::listed) {
    pick_in_overview(sys, task);
  }
}

void add_monitor(System& sys, const Step& step) {
  const Intent& intent = step.start.intent;
  sys.monitors.push_back(
      {step.app, intent.component, intent.action, step.blocks, step.result_code});
}

void dispatch(System& sys, const Step& step) {
  switch (step.kind) {
    case StepKind::tap:
      go_home_first(sys);
      return start_from_icon(sys, step.start.intent.component);
    case StepKind::start:
      return start_from_client(sys, step.start);
    case StepKind::finish:
    case StepKind::finish_affinity:
    case StepKind::finish_and_remove_task:
    case StepKind::move_task_to_back:
    case StepKind::back:
      return play_activity_call(sys, step);
    case StepKind::home:
      return press_home(sys);
    case StepKind::recents:
      return pick(sys, sys[find_task_of(sys, step.instance)->id]);
    case StepKind::swipe:
      return swipe_away(sys, sys[find_task_of(sys, step.instance)->id]);
    case StepKind::wait:
      if (step.settle) settle(sys);
      return advance_clock(sys, step.duration, step.settle);
    case StepKind::stop_app_switches:
      return stop_app_switches(sys);
    case StepKind::resume_app_switches:
      return resume_app_switches(sys);
    case StepKind::lock_task:
      return pin_front_task(sys);
    case StepKind::unlock_task:
      sys.locked_task = {};
      return;
    case StepKind::switch_user:
      return switch_user(sys, step.user);
    case StepKind::kill:
      return kill_process(sys, step.app, sys.current_user);
    case StepKind::force_stop:
      return force_stop(sys, step.app);
    case StepKind::split_screen:
      return enter_split_screen(sys);
    case StepKind::unsplit_screen:
      return leave_split_screen(sys);
    case StepKind::monitor:
      return add_monitor(sys, step);
  }
}

}  // namespace

void boot(System& sys) {
  sys.clear();
  install_apps(sys);
  ensure_user(sys, UserId::owner);
  prepare_pools(sys);
  sys.home_stack = stack_for(sys, StackKind::home, DisplayId::primary).id;
  sys.focus.stack = sys.focus.last_stack = sys.home_stack;
  start_home(sys);
  settle(sys);
  clear_outcome(sys.outcome);
}

bool supports(const System& sys, const Step& step) {
  switch (step.kind) {
    case StepKind::start:
      return supports_start(sys, step.start.options);
    case StepKind::finish_and_remove_task:
    case StepKind::lock_task:
    case StepKind::unlock_task:
      return sys.has(Rule::documents);
    case StepKind::split_screen:
    case StepKind::unsplit_screen:
      return sys.has(Rule::split_screen);
    default:
      return true;
  }
}

void play(System& sys, const Step& step) {
  clear_outcome(sys.outcome);
  if (!supports(sys, step)) {
    sys.outcome.status = StepStatus::unsupported;
    return;
  }
  if (!names_what_exists(sys, step)) {
    sys.outcome.status = StepStatus::no_such_instance;
    return;
  }
  prepare_pools(sys);
  sys.lifecycle.settled = false;
  dispatch(sys, step);
  if (step.settle) settle(sys);
  if (step.kind != StepKind::wait) advance_clock(sys, kStepDuration, step.settle);
}

}  // namespace launchcheck
