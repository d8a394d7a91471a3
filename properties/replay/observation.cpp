#include "properties/replay/observation.h"

namespace launchcheck {
namespace {

void observe_tasks(const Device& device, TaskList& tasks) {
  const Hierarchy& hierarchy = device.hierarchy();
  const std::vector<TaskId> order = device.task_order();
  tasks.resize(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    tasks[i].clear();
    const Task& task = hierarchy[order[i]];
    if (task.type == ActivityType::home) continue;
    for (const ActivityRecord& activity : hierarchy.root_up(task)) {
      if (!activity.finishing) tasks[i].push_back(as_seen(activity.instance));
    }
  }
}

void observe_events(const Outcome& outcome, std::vector<Event>& events) {
  events.clear();
  for (const Event& event : outcome.events) {
    if (event.kind == EventKind::crash) events.push_back({.kind = event.kind, .app = event.app});
    if (event.instance.component == kHomeActivity) continue;
    if (event.kind == EventKind::new_intent) {
      events.push_back({.kind = event.kind, .instance = event.instance});
    } else if (event.kind == EventKind::result) {
      events.push_back({.kind = event.kind,
                        .instance = event.instance,
                        .request = event.request,
                        .code = event.code,
                        .child = event.child});
    }
  }
}

}  // namespace

Instance as_seen(Instance instance) {
  return instance.component == kHomeActivity ? Instance{kHomeActivity} : instance;
}

void observe(const Device& device, Observation& seen) {
  observe_tasks(device, seen.tasks);
  const ActivityRecord* resumed = device.resumed();
  seen.resumed = resumed == nullptr ? Instance{} : as_seen(resumed->instance);
  seen.result = device.outcome().result;
  seen.exception = device.outcome().exception;
  seen.pending = device.pending_count();
  observe_events(device.outcome(), seen.events);
}

Observation observe(const Device& device) {
  Observation seen;
  observe(device, seen);
  return seen;
}

}  // namespace launchcheck
