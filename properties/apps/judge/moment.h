// What the rules read from a device. None of it uses the launch logic that they judge.
#pragma once

#include <cstddef>

#include "engine/device.h"
#include "properties/apps/judge/checked_app.h"

namespace launchcheck::apps {

/// A device just before or just after a step.
struct Moment {
  const CheckedApp& app;
  const Device& device;
  const Step& step;
  ComponentId target;  ///< What a tap or start opens, never an alias; else none.

  // These are for after the step.

  /// Whether the step started something, and the system neither refused nor postponed it.
  [[nodiscard]] bool started() const;
  /// Whether it was a tap on the app's icon, or a start of the app from outside.
  [[nodiscard]] bool entered() const;
  /// The live instance that the start created or handed its intent to, if any.
  [[nodiscard]] Instance receiver() const;
  /// The step's first event of this kind that belongs to its own start, or null.
  [[nodiscard]] const Event* own_event(EventKind kind) const;
  /// The event that finished `instance` in this step, or null.
  [[nodiscard]] const Event* finishing_of(Instance instance) const;
};

ComponentId target_of(const Catalog& catalog, const Step& step);

/// Null unless the instance exists and is not finishing.
const ActivityRecord* find_live(const Device& device, Instance instance);
/// The task of the resumed activity; null in mid-transition.
const Task* front_task(const Device& device);
/// Over all tasks.
std::size_t count_live(const CheckedApp& app, const Device& device);
std::size_t count_live(const Device& device, const Task& task, ComponentId component);

/// Calls `visit(task, root)` for each of the current user's app tasks that has a live activity,
/// front first.
template <typename Visit>
void for_each_app_task(const Device& device, Visit visit) {
  const Hierarchy& hierarchy = device.hierarchy();
  for (const Task& task : hierarchy.front_to_back()) {
    if (task.type != ActivityType::standard || task.user != device.current_user()) continue;
    if (const ActivityRecord* root = hierarchy.root_of(task)) visit(task, *root);
  }
}

/// Calls `visit` with each live activity of the task, root first.
template <typename Visit>
void for_each_live(const Device& device, const Task& task, Visit visit) {
  for (const ActivityRecord& activity : device.hierarchy().root_up(task)) {
    if (!activity.finishing) visit(activity);
  }
}

}  // namespace launchcheck::apps
