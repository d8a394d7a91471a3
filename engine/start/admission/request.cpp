#include "engine/start/admission/request.h"

#include <optional>
#include <utility>

#include "engine/lifecycle/delivery.h"
#include "engine/packages/resolver.h"
#include "engine/services/packages.h"
#include "engine/services/users.h"
#include "engine/start/admission/background.h"
#include "engine/start/admission/gate.h"
#include "engine/start/starter.h"
#include "engine/tasks/queries.h"

namespace launchcheck {
namespace {

/// Why a start goes no further, and what its caller is told.
struct Refusal {
  Reason reason{};
  StartReply reply;
};

UserId user_for(const System& sys, const StartCall& call) {
  return call.start.options.user.value_or(call.caller.app ? call.caller.user : sys.current_user);
}

/// The checks that come before anything is resolved or linked.
std::optional<Refusal> refuse_call(const System& sys, const StartCall& call) {
  const Start& start = call.start;
  if (start.options.file_descriptors) {
    return Refusal{Reason::file_descriptors_refused, {.exception = Exception::illegal_argument}};
  }
  if (user_for(sys, call) != call.caller.user &&
      !holds(sys, call.caller, &InstalledApp::may_cross_users)) {
    return Refusal{Reason::user_not_allowed, {.exception = Exception::security}};
  }
  if (start.intent.flags.has(Flag::forward_result) && call.source != nullptr &&
      start.request >= 0) {
    return Refusal{Reason::forward_conflict, {StartResult::forward_and_request_conflict}};
  }
  return std::nullopt;
}

Intent resolve(System& sys, const StartCall& call) {
  Intent intent = call.start.intent;
  const StartOptions& options = call.start.options;
  if (!call.caller.app) intent.flags.add(Flag::new_task);  // As `am start` does.
  if (options.voice) intent.flags.add(Flag::new_task | Flag::multiple_task);
  if (intent.component) return intent;
  intent.component = resolve_implicit(*sys.catalog, intent);
  if (intent.component) {
    sys.because(intent.component == kResolverActivity ? Reason::resolved_to_chooser
                                                      : Reason::resolved_by_filter);
  }
  return intent;
}

ResultLink link_result(System& sys, const StartCall& call) {
  ActivityRecord* source = call.source;
  if (source == nullptr) return {};
  if (!call.start.intent.flags.has(Flag::forward_result)) {
    return call.start.request >= 0 && !source->finishing ? request_result(sys, call) : ResultLink{};
  }
  const ResultLink link = std::exchange(source->result_to, {});
  const ActivityRecord* receiver = sys.find(link.receiver);
  if (receiver == nullptr) return sys.has(Rule::dead_receiver_not_forwarded) ? ResultLink{} : link;
  sys.because(Reason::result_forwarded, *receiver);
  return link;
}

bool needs_voice_support(const System& sys, const StartCall& call, const ActivityRecord& activity) {
  if (call.start.options.voice) return true;
  return call.source != nullptr && sys[call.source->task].voice_session &&
         call.source->uid != activity.uid && !activity.intent.flags.has(Flag::new_task);
}

std::optional<Refusal> refuse_activity(const System& sys, const StartCall& call,
                                       const ActivityRecord& activity) {
  if (sys.has(Rule::background_user_refused) && !ok_to_show(sys, activity)) {
    return Refusal{Reason::background_user_refused, {StartResult::not_current_user_activity}};
  }
  if (needs_voice_support(sys, call, activity) && !supports_voice(*sys.catalog, activity.intent)) {
    return Refusal{Reason::not_voice_compatible, {StartResult::not_voice_compatible}};
  }
  const Principal& caller = call.caller;
  if (call.start.options.launch_task && !holds(sys, caller, &InstalledApp::may_name_tasks)) {
    return Refusal{Reason::permission_missing, {.exception = Exception::security}};
  }
  const ActivityInfo& info = sys.info(activity);
  if (info.exported && !info.permission) return std::nullopt;
  // The shell lacks START_ANY_ACTIVITY, and an app's copies in other users count as the app.
  if (caller.app && (holds(sys, caller, &InstalledApp::may_start_any_activity) ||
                     uid_of(sys, caller.app, activity.user) == activity.uid)) {
    return std::nullopt;
  }
  if (!info.exported) return Refusal{Reason::not_exported, {.exception = Exception::security}};
  if (holds_permission(sys, caller, info.permission)) return std::nullopt;
  return Refusal{Reason::permission_missing, {.exception = Exception::security}};
}

StartReply refuse(System& sys, const Refusal& refusal, ResultLink link) {
  sys.because(refusal.reason);
  cancel_result(sys, link);
  return refusal.reply;
}

StartRequest make_request(System& sys, const StartCall& call, const Intent& intent) {
  const StartOptions& options = call.start.options;
  const UserId user = user_for(sys, call);
  if (user != sys.current_user) ensure_user(sys, user);
  StartRequest request{
      .id = sys.current_launch,
      .activity = record_for(sys, intent, user),
      .source = call.source != nullptr ? call.source->token() : Token{},
      .caller = call.caller,
      .real_caller = call.real_caller,
      .source_is_single_instance =
          call.source != nullptr && call.source->launch_mode == LaunchMode::single_instance,
      .if_needed = options.if_needed,
      .voice = options.voice,
      .replay_throws = options.replay_throws};
  ActivityRecord& activity = request.activity;
  activity.launched_from_home = call.caller.app == kLauncherApp;
  if (activity.type == ActivityType::standard) activity.type = options.activity_type;
  return request;
}

}  // namespace

ResultLink request_result(System& sys, const StartCall& call) {
  const ResultLink link{call.source->token(), call.start.request, call.start.options.child,
                        sys.current_launch};
  Event& event = sys.emit(EventKind::result_requested, *call.source);
  event.request = link.request;
  event.child = link.child;
  return link;
}

StartReply execute_request(System& sys, const StartCall& call) {
  if (const auto refusal = refuse_call(sys, call)) return refuse(sys, *refusal, {});
  const Intent intent = resolve(sys, call);
  const ResultLink link = link_result(sys, call);
  if (!intent.component) {
    return refuse(sys, {Reason::not_resolved, {StartResult::intent_not_resolved}}, link);
  }
  if (!(*sys.catalog)[intent.component].enabled) {
    return refuse(sys, {Reason::not_resolved, {StartResult::class_not_found}}, link);
  }
  StartRequest request = make_request(sys, call, intent);
  request.activity.result_to = link;
  if (const auto refusal = refuse_activity(sys, call, request.activity)) {
    return refuse(sys, *refusal, link);
  }

  const Standing standing = standing_of(sys, request);
  if (const auto reply = stop_at_gate(sys, request, standing == Standing::restricted)) {
    return *reply;
  }
  const StartOptions& options = call.start.options;
  return start_activity_unchecked(sys, request,
                                  {.launch_task = call.launch_task,
                                   .in_task = call.in_task,
                                   .display = options.display,
                                   .names_launch_task = static_cast<bool>(options.launch_task),
                                   .overlay = options.overlay,
                                   .behind = options.behind,
                                   .standing = standing});
}

}  // namespace launchcheck
