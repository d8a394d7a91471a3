#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "engine/base/enum_set.h"
#include "engine/step.h"

namespace launchcheck {

/// Counts a device's starts from 1, the system's own included, to tie their events together.
enum class LaunchId : std::uint32_t { none = 0 };
/// Counts a device's tasks from 1, as Android's task ids do.
enum class TaskNumber : std::uint32_t { none = 0 };

struct ActivityRecord;
/// A slot: a later step may give it to another record.
using ActivityId = Id<ActivityRecord>;

/// Unless a step was `played`, the device is as it was.
enum class StepStatus : std::uint8_t {
  played,
  no_such_instance,  ///< It names an instance that is gone, or the resumed one when none is.
  unsupported,       ///< This release has no such call.
};

/// `ActivityManager.START_*`.
enum class StartResult : std::uint8_t {
  success,
  return_intent_to_caller,
  task_to_front,
  delivered_to_top,
  switches_canceled,
  return_lock_task_mode_violation,
  intent_not_resolved,
  class_not_found,
  forward_and_request_conflict,
  permission_denied,
  canceled,
  not_voice_compatible,
  not_current_user_activity,
};

/// What the calling app has to catch.
enum class Exception : std::uint8_t {
  activity_not_found,
  security,
  android_runtime,
  illegal_argument,
  null_pointer,
};

/// "START_SUCCESS", "SecurityException".
std::string_view name_of(StartResult result);
std::string_view name_of(Exception exception);

enum class FinishCause : std::uint8_t {
  requested,  ///< By the app, or by Back.
  clear_top,
  clear_task,
  task_reset,
  no_history,
  swiped,
  trimmed,      ///< Overview dropped its task.
  hidden_task,  ///< Overview had displaced its task.
  evicted,      ///< Another instance of this singleInstance activity was started.
  overlay_left_alone,
  task_too_heavy,
  process_died,  ///< Also a force-stop or a crash.
};

enum class EventKind : std::uint8_t {
  // Sent to apps.
  new_intent,  ///< `instance` got onNewIntent for `launch`.
  result,      ///< `instance`, or its `child`, got `code` for `request`, asked by `launch`.
  crash,       ///< `app` was crashed.

  // The system's own record.
  created,            ///< `launch` added `instance` to `task`.
  intent_addressed,   ///< `launch` chose `instance` for its intent; `new_intent` follows, or never.
  result_requested,   ///< `launch` began with `instance` awaiting its result for `request`.
  task_reused,        ///< The lookup gave `launch` the `task`, by way of `instance`.
  resumed,            ///< `instance`, in `task`.
  finished,           ///< `instance`, in `task`, stopped being live because of `cause`.
  reparented,         ///< A reset moved `instance` to `task`.
  launch_queued,      ///< `launch` joined the pending queue.
  launch_replayed,    ///< `launch` left the pending queue and ran.
  launch_dropped,     ///< `launch` left the pending queue without running.
  launch_aborted,     ///< `launch` came from the background and was refused.
  launch_restricted,  ///< `launch` came from the background and may not bring its task forward.
  task_reset,         ///< `launch` reset `task`.
};

struct Event {
  EventKind kind = EventKind::created;
  FinishCause cause = FinishCause::requested;
  LaunchId launch = LaunchId::none;
  Instance instance;
  ActivityId record;  ///< Where `instance` can be read until the next step.
  TaskNumber task = TaskNumber::none;
  int request = kNoRequest;
  int code = kResultCanceled;
  Symbol child;
  AppId app;

  friend constexpr bool operator==(const Event&, const Event&) = default;
};

/// Why the engine did something. reasons.h lists them.
enum class Reason : std::uint8_t;
using ReasonSet = EnumSet<Reason, 128>;

/// A reason with its subjects.
struct Decision {
  Reason reason{};
  Instance instance;
  TaskNumber task = TaskNumber::none;
};

struct ReasonInfo {
  Reason reason;
  std::string_view name;  ///< "affinity-match".
  /// In an Android developer's words. "{activity}" and "{task}" stand for the decision's subjects:
  /// "task {task} has the same affinity".
  std::string_view sentence;
};

/// Every reason, in the order of the enum.
std::span<const ReasonInfo> all_reasons();

/// What one step did.
struct Outcome {
  StepStatus status = StepStatus::played;
  /// For `tap` and `start`, unless the call was refused by an exception alone.
  std::optional<StartResult> result;
  std::optional<Exception> exception;
  LaunchId launch = LaunchId::none;  ///< The start that `tap` or `start` asked for.
  Instance caller;                   ///< The activity that made that start, if one did.
  Instance reported;                 ///< The activity that `am start -W` would report for it.
  std::vector<Event> events;         ///< In order; those for the home activity are included.
  ReasonSet reasons;
  std::vector<Decision> decisions;  ///< In order; kept only under `Settings::explain`.
};

}  // namespace launchcheck
