// The stages of a start that decide where it lands: adjust flags, find a task, recycle it or place
// the activity, and resume.
#pragma once

#include <optional>

#include "engine/start/admission/background.h"
#include "engine/start/call.h"

namespace launchcheck {

/// What a direct start can ask for, but a replayed one has lost.
struct LaunchOptions {
  Task* launch_task = nullptr;
  Task* in_task = nullptr;
  std::optional<DisplayId> display;
  bool names_launch_task = false;  ///< Even if that task is gone.
  bool overlay = false;
  bool behind = false;
  Standing standing = Standing::entitled;
  bool resume = true;
};

StartReply start_activity_unchecked(System& sys, const StartRequest& request,
                                    const LaunchOptions& options);

/// One start's working state, which the stages share. Android's `ActivityStarter`.
struct Starter {
  [[nodiscard]] bool has(Flags wanted) const { return flags.has(wanted); }
  [[nodiscard]] bool is(LaunchMode mode) const { return activity.launch_mode == mode; }
  [[nodiscard]] bool is_single_task_or_instance() const {
    return is(LaunchMode::single_task) || is(LaunchMode::single_instance);
  }
  [[nodiscard]] bool is_single_top() const {
    return has(Flag::single_top) || is(LaunchMode::single_top);
  }
  [[nodiscard]] bool is_restricted() const { return options.standing == Standing::restricted; }
  [[nodiscard]] bool clears_task() const { return has(Flag::new_task | Flag::clear_task); }
  /// Whether the flags ask for a task other than the source's, with nothing to overrule them.
  [[nodiscard]] bool wants_new_task() const {
    return has(Flag::new_task) && !activity.result_to && options.in_task == nullptr && !adding;
  }

  const StartRequest& request;
  LaunchOptions options;
  ActivityRecord activity;  ///< Not in any task: `add_activity` copies it.
  Flags flags;
  const ActivityRecord* source = nullptr;
  /// A finishing source that forced NEW_TASK: a new task takes its identity from this one.
  const ActivityRecord* lender = nullptr;
  ActivityId not_top;  ///< What PREVIOUS_IS_TOP leaves out when the front activity is looked for.
  DisplayId display = DisplayId::primary;
  bool avoids_front = false;
  bool if_needed = false;
  bool adding = false;  ///< An existing task has been chosen to take the activity.
  bool moved_to_front = false;
  bool intent_delivered = false;
  Instance reported;
};

}  // namespace launchcheck
