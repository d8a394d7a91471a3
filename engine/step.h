// What can happen to a device. docs/scenario-format.md gives each step's meaning.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

#include "engine/packages/intent.h"
#include "engine/packages/manifest.h"

namespace launchcheck {

/// A span of the virtual clock, or a time counted from boot.
using Millis = std::chrono::milliseconds;

enum class UserId : std::uint16_t { owner = 0 };
/// The device has two displays.
enum class DisplayId : std::uint8_t { primary, secondary };
enum class ActivityType : std::uint8_t { standard, home, recents, assistant };

inline constexpr int kNoRequest = -1;
inline constexpr int kResultCanceled = 0;

/// `Detail#2`: a name that is never used again, so steps and events can keep it.
struct Instance {
  /// Never an alias. In a step, none means the resumed activity, and `kHomeActivity` with no number
  /// the current user's home activity.
  ComponentId component;
  /// From 1. In a step, 0 means the component's frontmost instance.
  std::uint32_t number = 0;

  constexpr explicit operator bool() const { return static_cast<bool>(component); }
  friend constexpr auto operator<=>(const Instance&, const Instance&) = default;
};

/// Who makes a call: `from=` and `sender=`.
struct Caller {
  enum class Kind : std::uint8_t { activity, app, shell };

  Kind kind = Kind::activity;
  Instance instance;  ///< For `activity`.
  AppId app;          ///< For `app`: a context of that app that is not an activity.

  friend constexpr bool operator==(const Caller&, const Caller&) = default;
};

/// The rarer ways to start an activity. A task is named by an instance that it holds, or by the one
/// that it was created for.
struct StartOptions {
  Instance launch_task;              ///< `task=`: ActivityOptions.setLaunchTaskId.
  Instance in_task;                  ///< `inTask=`: AppTask.startActivity.
  std::optional<Caller> sender;      ///< `sender=`: sends a PendingIntent that `from` created.
  Symbol child;                      ///< `child=`: the id of a child embedded in the caller.
  std::optional<UserId> user;        ///< `user=`.
  std::optional<DisplayId> display;  ///< `display=`: ActivityOptions.setLaunchDisplayId.
  ActivityType activity_type = ActivityType::standard;  ///< `activityType=recents|assistant`.
  bool if_needed = false;                               ///< `ifNeeded=true`: startActivityIfNeeded.
  bool overlay = false;           ///< `overlay=true`: ActivityOptions.setTaskOverlay, with `task=`.
  bool behind = false;            ///< `behind=true`: ActivityOptions.makeTaskLaunchBehind.
  bool voice = false;             ///< `voice=true`: startVoiceActivity.
  bool file_descriptors = false;  ///< `fileDescriptors=true`: the intent carries some.
  bool replay_throws = false;     ///< `replayThrows=true`: if it is queued, its replay throws.

  friend constexpr bool operator==(const StartOptions&, const StartOptions&) = default;
};

struct Start {
  Intent intent;
  int request = kNoRequest;
  Caller from;
  StartOptions options;

  friend constexpr bool operator==(const Start&, const Start&) = default;
};

enum class StepKind : std::uint8_t {
  tap,                     ///< `start.intent.component`
  start,                   ///< `start`
  finish,                  ///< `instance`, `result_code`, `start.options.file_descriptors`
  finish_affinity,         ///< `instance`
  finish_and_remove_task,  ///< `instance`
  move_task_to_back,       ///< `instance`
  back,
  home,
  recents,  ///< `instance`
  swipe,    ///< `instance`
  wait,     ///< `duration`
  stop_app_switches,
  resume_app_switches,
  lock_task,
  unlock_task,
  switch_user,  ///< `user`
  kill,         ///< `app`
  force_stop,   ///< `app`
  split_screen,
  unsplit_screen,
  /// Adds an ActivityMonitor to `app`. It matches `start.intent`'s component or else its action, or
  /// with neither every start. If it `blocks`, it answers a request with `result_code`.
  monitor,
};

/// Each kind uses the members that its enumerator lists; the others keep their defaults.
struct Step {
  StepKind kind = StepKind::back;
  bool settle = true;  ///< False for a step that ends in `&`.
  bool blocks = false;
  UserId user = UserId::owner;
  AppId app;
  Instance instance;
  int result_code = kResultCanceled;
  Millis duration{0};
  Start start;

  friend constexpr bool operator==(const Step&, const Step&) = default;
};

}  // namespace launchcheck
