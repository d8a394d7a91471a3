// The system's records of activities, tasks and stacks.
#pragma once

#include <cstdint>

#include "engine/base/chain.h"
#include "engine/base/id.h"
#include "engine/outcome.h"
#include "engine/step.h"

namespace launchcheck {

struct Task;
struct Stack;

// Slots: a later step may give one to another record. `Instance` and `TaskNumber` last.
using TaskId = Id<Task>;
using StackId = Id<Stack>;

/// An app's identity within one user. Apps with one `sharedUserId` have the id of the first.
using Uid = Id<struct UidTag>;

struct Affinity {
  Symbol name;           ///< None is no affinity.
  Uid uid;               ///< None on releases where apps can share an affinity.
  ComponentId only_for;  ///< Set where a singleInstance activity keeps its affinity to itself.

  constexpr explicit operator bool() const { return static_cast<bool>(name); }
  friend constexpr bool operator==(Affinity, Affinity) = default;
};

/// A reference that notices when its record has been destroyed.
struct Token {
  ActivityId id;
  Instance instance;

  constexpr explicit operator bool() const { return static_cast<bool>(id); }
};

/// Who awaits an activity's result.
struct ResultLink {
  Token receiver;
  int request = kNoRequest;
  Symbol child;
  LaunchId launch = LaunchId::none;  ///< The start that asked, which forwarding does not change.

  constexpr explicit operator bool() const { return static_cast<bool>(receiver); }
};

enum class ActivityState : std::uint8_t {
  initializing,  ///< Never shown yet.
  resumed,
  pausing,
  paused,
  stopped,
  destroyed,  ///< Out of its task.
};

struct ActivityRecord {
  ActivityId id;
  TaskId task;
  Link<ActivityRecord> in_task;
  Instance instance;
  /// What launch modes compare: `instance.component`, or on old releases the alias.
  ComponentId real_component;
  UserId user = UserId::owner;
  LaunchMode launch_mode = LaunchMode::standard;  ///< As this release reads the manifest.
  ActivityType type = ActivityType::standard;
  ActivityState state = ActivityState::initializing;
  bool finishing = false;
  bool overlay = false;
  bool show_for_all_users = false;
  bool delayed_resume = false;
  bool attached = false;  ///< Runs in a process.
  bool visible = false;
  bool has_saved_state = true;
  bool has_deliveries = false;  ///< Results or intents wait for it to resume.
  bool front_of_task = false;   ///< Taken for its task's root.
  bool launched_from_home = false;
  std::uint8_t launch_count = 0;  ///< Launches since it last stopped.
  Intent intent;
  AppId app;
  Uid uid;
  Affinity affinity;
  ResultLink result_to;
  Link<ActivityRecord> in_index;
  Millis last_launch_time{0};

  [[nodiscard]] Token token() const { return {id, instance}; }
};

/// Where a task stands with Overview.
enum class Listing : std::uint8_t { unlisted, listed, hidden };

struct Task {
  TaskId id;
  Link<Task> in_z_order;
  Chain<ActivityRecord, &ActivityRecord::in_task> activities;
  StackId stack;  ///< None once only Overview remembers it.
  UserId user = UserId::owner;
  ActivityType type = ActivityType::standard;
  DisplayId display = DisplayId::primary;
  bool voice_session = false;

  // Identity.
  bool root_was_reset = false;
  bool relinquishes_identity = false;
  Intent intent;                 ///< Its component is none while the task has no base intent.
  ComponentId base_component;    ///< An alias's target.
  ComponentId pushed_component;  ///< What a reset created the task for, if one did.
  Affinity root_affinity;
  Affinity affinity;
  Uid effective_uid;

  std::int64_t rank = 0;  ///< Higher is nearer the front.
  TaskNumber number = TaskNumber::none;
  Instance founder;  ///< The first activity that it held.
  std::uint32_t activity_count = 0;
  bool returns_to_home = false;  ///< The over-home mark of releases with one app stack.
  bool being_reused = false;     ///< Stays although it is empty.
  bool retired = false;  ///< Its slot is freed with the next step, unless it is back in use.

  // Overview.
  Listing listing = Listing::unlisted;
  bool has_been_visible = false;
  bool auto_remove_from_recents = false;
  std::uint8_t max_recents = 0;
  Millis last_active_time{0};
  std::int64_t recency = 0;  ///< Higher is nearer the head of the list.
  Link<Task> in_overview;
  Link<Task> in_overview_by_affinity;
  Link<Task> in_overview_by_component;

  Link<Task> in_index_by_identity;
  Link<Task> in_index_by_affinity;
  Link<Task> in_index_of_pushed;

  [[nodiscard]] bool has_base_intent() const { return static_cast<bool>(intent.component); }
};

enum class StackKind : std::uint8_t { fullscreen, home, recents, assistant, docked };

/// A run of neighbouring tasks that come forward together.
struct Stack {
  StackId id;
  TaskId top;
  TaskId bottom;
  std::uint32_t task_count = 0;
  StackKind kind = StackKind::fullscreen;
  bool shared = false;  ///< Takes every task of its kind and display, and stays when empty.
  DisplayId display = DisplayId::primary;
};

}  // namespace launchcheck
