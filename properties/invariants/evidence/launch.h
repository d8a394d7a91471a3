// A `start` or `tap` as the invariants read it. Nothing here comes from the engine's launch logic
// or its table of releases, so a mistake in either shows as a disagreement.
#pragma once

#include "engine/device.h"
#include "properties/invariants/evidence/moment.h"

namespace launchcheck::invariants {

/// What was asked for, worked out from the step and the device before it.
struct Request {
  /// With its component resolved, and the flags that the manifest and caller imply.
  Intent intent;
  ComponentId target;
  ComponentId real_component;
  LaunchMode mode = LaunchMode::standard;
  UserId user = UserId::owner;
  Affinity affinity;
  AppId owner;                             ///< See `uid_owner`.
  const ActivityRecord* source = nullptr;  ///< As it was before the step.
  bool keeps_result_link = false;
  bool loses_result_link = false;  ///< It had one, which NEW_TASK cuts.

  [[nodiscard]] bool has(Flags flags) const { return intent.flags.has(flags); }
  [[nodiscard]] bool is_single_top() const {
    return mode == LaunchMode::single_top || has(Flag::single_top);
  }
  [[nodiscard]] bool is_single_task_or_instance() const {
    return mode == LaunchMode::single_task || mode == LaunchMode::single_instance;
  }
  [[nodiscard]] bool clears_task() const { return has(Flag::new_task | Flag::clear_task); }
  [[nodiscard]] bool reopens_document() const {
    return intent.is_document() && !has(Flag::multiple_task);
  }
};

/// A start is *plain* if it opens an app's activity with none of the `StartOptions`, the device
/// `has_only_plain_tasks`, and nothing else rearranged those in the same step. Only then is the
/// device before the step what the start met.
struct Launch {
  Request request;

  // What came of it. The records are those of the device after the step.
  bool went_ahead = false;  ///< It was neither refused, held nor aborted.
  bool aborted = false;
  bool restricted = false;
  bool reset = false;
  const ActivityRecord* created = nullptr;
  TaskNumber created_in = TaskNumber::none;
  const ActivityRecord* addressed = nullptr;  ///< The first that was chosen for the intent.

  // These are as they were before the step.
  const Task* reused = nullptr;
  /// The reused task, else the caller's if the start stays there, else null for a new task.
  const Task* target_task = nullptr;
};

/// Fills in `launch` and returns true if the step that `device` just played was a plain start.
/// The caller vouches that the device had only plain tasks, and that the queue was not replayed.
bool read_plain_launch(const Moment& before, const Step& step, const Device& device,
                       Launch& launch);

/// Whether the task's own intent or affinity calls for `request`, which makes it a candidate for
/// reuse.
bool has_same_identity(const Task& task, const Request& request, ApiLevel level);
bool has_same_affinity(const Task& task, const Request& request, ApiLevel level);

inline bool names_task(const Start& start) {
  return start.options.launch_task || start.options.in_task;
}

/// Whether another task of its stack, of any user, lies above the caller's.
bool caller_is_buried(const Hierarchy& before, const Request& request);

/// Whether launch mode or flags finish what lies above an instance in the launch's target task.
bool clears_top(const Launch& launch, ApiLevel level);

}  // namespace launchcheck::invariants
