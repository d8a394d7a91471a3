#include <optional>

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

std::optional<Violation> main_in_two_tasks(const CheckedApp& app, const Device& device) {
  std::optional<Violation> found;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord&) {
    for_each_live(device, task, [&](const ActivityRecord& activity) {
      const ComponentId main = activity.instance.component;
      if (found || !app.has_icon(main)) return;
      for_each_app_task(device, [&](const Task& other, const ActivityRecord&) {
        if (other.id != task.id && count_live(device, other, main) > 0) {
          found = {Flaw::main_in_two_tasks, main};
        }
      });
    });
  });
  return found;
}

/// Whether the app asked for this task to be apart from its main one.
bool is_apart_on_purpose(const CheckedApp& app, const Task& task, const ActivityRecord& root) {
  const Flags marks = Flag::new_document | Flag::exclude_from_recents;
  const auto has_own_affinity = [&](ComponentId id) {
    return app.owns(id) && app.has_own_affinity(id);
  };
  const ActivityInfo& activity = app.catalog()[root.instance.component];
  const bool is_document = activity.document_launch_mode == DocumentLaunchMode::always ||
                           activity.document_launch_mode == DocumentLaunchMode::into_existing;
  return task.intent.flags.has_any(marks) || root.intent.flags.has_any(marks) || is_document ||
         has_own_affinity(root.instance.component) || has_own_affinity(task.base_component);
}

std::optional<Violation> second_task(const CheckedApp& app, const Device& device) {
  std::optional<Violation> found;
  ComponentId front_root;
  ComponentId front_icon;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord& record) {
    const ComponentId root = record.instance.component;
    if (found || !app.owns(root) || is_apart_on_purpose(app, task, record)) return;
    ComponentId icon = app.has_icon(root) ? root : task.base_component;
    if (!app.has_icon(icon)) icon = {};
    if (!front_root) {
      front_root = root;
      front_icon = icon;
    } else if (!icon || !front_icon || icon == front_icon) {
      found = front_icon ? Violation{Flaw::second_task, root, front_root}
                         : Violation{Flaw::second_task, front_root, root};
    }
  });
  return found;
}

}  // namespace

void AppInOneTask::end_turn(const CheckedApp& app, const Device& device, Violations& found) {
  std::optional<Violation> split = main_in_two_tasks(app, device);
  if (!split) split = second_task(app, device);
  if (split && !split_) found.push_back(*split);
  split_ = split.has_value();
}

}  // namespace launchcheck::apps
