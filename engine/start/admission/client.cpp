#include "engine/start/admission/client.h"

#include <optional>

#include "engine/lifecycle/delivery.h"
#include "engine/services/packages.h"
#include "engine/services/processes.h"
#include "engine/start/admission/request.h"
#include "engine/start/call.h"
#include "engine/start/starter.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

constexpr Start kHomeStart{.intent = {.component = kHomeActivity,
                                      .flags = Flag::new_task | Flag::reset_task_if_needed,
                                      .action = symbols::kActionMain,
                                      .categories = symbols::kOnlyHome}};

LaunchScope begin_launch(System& sys) { return {sys, LaunchId{++sys.launch_count}}; }

const ActivityRecord* calling_activity(const System& sys, const Caller& caller) {
  return caller.kind == Caller::Kind::activity ? find_instance(sys, caller.instance) : nullptr;
}

/// Whoever makes a call is running, so this starts the caller's process if need be.
Principal wake(System& sys, const Caller& caller, const ActivityRecord* activity) {
  if (caller.kind == Caller::Kind::shell) return kShell;
  const Principal principal = activity != nullptr
                                  ? Principal{activity->app, activity->user, activity->uid}
                                  : principal_of(sys, caller.app, sys.current_user);
  process_of(sys, principal.app, principal.user).running = true;
  return principal;
}

Task* named_task(System& sys, Instance instance) {
  const Task* task = instance ? find_task_of(sys, instance) : nullptr;
  return task != nullptr ? &sys[task->id] : nullptr;
}

StartCall look_up_names(System& sys, const Start& start) {
  const StartOptions& options = start.options;
  StartCall call{.start = start, .source = sys.edit(calling_activity(sys, start.from))};
  call.real_caller = call.caller = wake(sys, start.from, call.source);
  if (options.sender) {
    // A PendingIntent has its creator's identity, but it is the sender that an activity comes from.
    call.source = sys.edit(calling_activity(sys, *options.sender));
    call.real_caller = wake(sys, *options.sender, call.source);
  }
  call.launch_task = named_task(sys, options.launch_task);
  call.in_task = named_task(sys, options.in_task);
  if (options.in_task || options.voice) call.source = nullptr;
  return call;
}

bool context_needs_new_task(const System& sys, const StartCall& call) {
  const StartOptions& options = call.start.options;
  if (call.start.from.kind != Caller::Kind::app || call.start.intent.flags.has(Flag::new_task)) {
    return false;
  }
  const bool bypasses_context = options.sender || options.in_task || options.voice ||
                                options.activity_type != ActivityType::standard;
  if (bypasses_context || options.launch_task) return false;
  if (sys.has(Rule::context_start_lenient)) return options.display || options.behind;
  return !sys.has(Rule::context_start_by_target) ||
         !targets(target_sdk_of(sys, call.caller.app), Rule::context_start_lenient);
}

bool watches(const Monitor& monitor, const StartCall& call) {
  const Intent& intent = call.start.intent;
  if (monitor.app != call.caller.app) return false;
  if (monitor.component) return monitor.component == intent.component;
  return !monitor.action || monitor.action == intent.action;
}

/// Instrumentation counts a hit on the first monitor that matches, and asks no other.
bool blocked_by_monitor(System& sys, const StartCall& call) {
  const Start& start = call.start;
  if (start.options.sender || start.options.voice || start.options.if_needed) return false;
  for (Monitor& monitor : sys.monitors) {
    if (!watches(monitor, call)) continue;
    ++monitor.hits;
    if (monitor.blocks && start.request >= 0 && call.source != nullptr) {
      emit_result(sys, request_result(sys, call), monitor.result_code);
    }
    return monitor.blocks;
  }
  return false;
}

/// Android's `Instrumentation.checkStartActivityResult`.
std::optional<Exception> exception_for(StartResult result) {
  switch (result) {
    case StartResult::intent_not_resolved:
    case StartResult::class_not_found:
      return Exception::activity_not_found;
    case StartResult::permission_denied:
    case StartResult::not_voice_compatible:
      return Exception::security;
    case StartResult::forward_and_request_conflict:
    case StartResult::canceled:
      return Exception::android_runtime;
    default:
      return std::nullopt;
  }
}

StartReply call_system(System& sys, const StartCall& call) {
  if (context_needs_new_task(sys, call)) {
    sys.because(Reason::context_needs_new_task);
    return {.exception = Exception::android_runtime};
  }
  if (blocked_by_monitor(sys, call)) {
    sys.because(Reason::monitor_blocked);
    return {.result = StartResult::success};
  }
  StartReply reply = execute_request(sys, call);
  // `am start` prints a fatal code instead of throwing.
  if (reply.result && call.caller.app) reply.exception = exception_for(*reply.result);
  return reply;
}

void start_as_system(System& sys, const Start& start, Task* in_task) {
  const LaunchScope scope = begin_launch(sys);
  const Principal system = principal_of(sys, kSystemApp, sys.current_user);
  execute_request(sys,
                  {.start = start, .caller = system, .real_caller = system, .in_task = in_task});
}

}  // namespace

bool has_callers(const System& sys, const Start& start) {
  const auto exists = [&](const Caller& caller) {
    return caller.kind != Caller::Kind::activity || find_instance(sys, caller.instance) != nullptr;
  };
  return exists(start.from) && (!start.options.sender || exists(*start.options.sender)) &&
         (!start.options.in_task || find_task_of(sys, start.options.in_task) != nullptr);
}

void start_from_client(System& sys, const Start& start) {
  const LaunchScope scope = begin_launch(sys);
  const StartCall call = look_up_names(sys, start);
  Outcome& outcome = sys.outcome;
  outcome.launch = sys.current_launch;
  if (call.source != nullptr) outcome.caller = call.source->instance;
  const StartReply reply = call_system(sys, call);
  outcome.result = reply.result;
  outcome.exception = reply.exception;
  outcome.reported = reply.reported;
}

void start_from_icon(System& sys, ComponentId component) {
  Start start{.intent = {.component = component,
                         .flags = Flag::new_task | Flag::reset_task_if_needed,
                         .action = symbols::kActionMain,
                         .categories = symbols::kOnlyLauncher},
              .from = {.instance = {kHomeActivity}}};
  if (home_activity(sys) == nullptr) start.from = {.kind = Caller::Kind::app, .app = kLauncherApp};
  start_from_client(sys, start);
}

void start_home(System& sys) { start_as_system(sys, kHomeStart, nullptr); }

void restart_home(System& sys) {
  const LaunchScope scope = begin_launch(sys);
  const Principal system = principal_of(sys, kSystemApp, sys.current_user);
  sys.locked_task = {};
  Intent intent = kHomeStart.intent;
  intent.flags = Flag::new_task;
  start_activity_unchecked(sys,
                           {.id = sys.current_launch,
                            .activity = record_for(sys, intent, sys.current_user),
                            .caller = system,
                            .real_caller = system},
                           {});
}

void relaunch_task(System& sys, Task& task) {
  if (!task.has_base_intent()) return;
  Start start{.intent = task.intent, .options = {.user = task.user}};
  start.intent.flags.add(Flag::launched_from_history);
  start_as_system(sys, start, sys.has(Rule::documents) ? &task : nullptr);
}

}  // namespace launchcheck
