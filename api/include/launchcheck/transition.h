// What an invariant of your own gets to look at. Later releases may add members at the end.
// The views of text last until the invariant returns.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace launchcheck::inline v1 {

/// `android:launchMode`.
enum class Mode : std::uint8_t {
  standard,
  single_top,
  single_task,
  single_instance,
  single_instance_per_task,
};

/// An activity as its manifest declares it, and which instance of it this is.
struct Activity {
  std::string_view package;
  std::string_view name;
  std::uint32_t instance = 0;  ///< The 2 of `Detail#2`, or 0 where no instance is meant.
  Mode launch_mode = Mode::standard;
  std::string_view affinity;  ///< Empty for none.
  bool is_home = false;

  friend bool operator==(const Activity&, const Activity&) = default;
};

struct TaskState {
  std::uint32_t id = 0;  ///< Never used again on this device.
  std::string_view affinity;
  bool is_home = false;
  std::vector<Activity> activities;  ///< Root first, without those that are finishing.

  friend bool operator==(const TaskState&, const TaskState&) = default;
};

struct DeviceState {
  int user = 0;
  std::vector<TaskState> tasks;     ///< That user's, as `expect tasks` lists them: front first.
  std::optional<Activity> resumed;  ///< None in mid-transition.
  std::size_t pending = 0;          ///< The length of the pending-launch queue.
  bool settled = true;              ///< False after a step that ends in `&`.
  bool locked = false;              ///< The device is locked to a task.
};

struct DeliveredResult {
  Activity receiver;
  int request = 0;
  int code = 0;
};

/// One step, and what it did.
struct Transition {
  int api = 0;
  DeviceState before;
  DeviceState after;
  std::string_view kind;  ///< The step's word in a scenario: "tap", "start", "back" and so on.

  // For a tap or a start.
  std::optional<Activity> target;  ///< None if the intent is implicit.
  std::uint32_t flags = 0;         ///< `Intent.FLAG_ACTIVITY_*`, as the step gives them.
  int request = -1;
  std::string_view result;  ///< "START_SUCCESS", or an exception's name.

  // What happened during the step, in order.
  std::vector<Activity> created;
  std::vector<Activity> finished;
  std::vector<Activity> new_intents;  ///< Those that were sent `onNewIntent`.
  std::vector<DeliveredResult> results;
};

}  // namespace launchcheck::inline v1
