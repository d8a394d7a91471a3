#include "api/transition_recorder.h"

#include <utility>

#include "formats/scenario/printer.h"

namespace launchcheck {
namespace {

static_assert(static_cast<int>(Mode::single_instance_per_task) ==
              static_cast<int>(LaunchMode::single_instance_per_task));

Activity public_activity(const Catalog& catalog, Instance instance) {
  const ActivityInfo& info = catalog[instance.component];
  return {.package = catalog.names[catalog[info.app].package],
          .name = catalog.names[info.name],
          .instance = instance.number,
          .launch_mode = static_cast<Mode>(info.launch_mode),
          .affinity = catalog.names[info.task_affinity],
          .is_home = instance.component == kHomeActivity};
}

DeviceState public_state(const Device& device) {
  const Catalog& catalog = device.catalog();
  const Hierarchy& hierarchy = device.hierarchy();
  DeviceState state{.user = static_cast<int>(device.current_user()),
                    .pending = device.pending_count(),
                    .settled = device.settled(),
                    .locked = device.locked_task() != nullptr};
  if (const ActivityRecord* resumed = device.resumed()) {
    state.resumed = public_activity(catalog, resumed->instance);
  }
  for (const TaskId id : device.task_order()) {
    const Task& task = hierarchy[id];
    state.tasks.push_back({.id = static_cast<std::uint32_t>(task.number),
                           .affinity = catalog.names[task.affinity.name],
                           .is_home = task.type == ActivityType::home});
    for (const ActivityRecord& activity : hierarchy.root_up(task)) {
      if (activity.finishing) continue;
      state.tasks.back().activities.push_back(public_activity(catalog, activity.instance));
    }
  }
  return state;
}

void add_public_event(Transition& transition, const Catalog& catalog, const Event& event) {
  if (!event.instance) return;
  const Activity activity = public_activity(catalog, event.instance);
  if (event.kind == EventKind::created) transition.created.push_back(activity);
  if (event.kind == EventKind::finished) transition.finished.push_back(activity);
  if (event.kind == EventKind::new_intent) transition.new_intents.push_back(activity);
  if (event.kind == EventKind::result) {
    transition.results.push_back({activity, event.request, event.code});
  }
}

}  // namespace

void TransitionRecorder::begin(const Device& device) { transition_.after = public_state(device); }

const Transition& TransitionRecorder::play(Device& device, const Step& step) {
  const Catalog& catalog = device.catalog();
  const Outcome& outcome = device.apply(step);
  transition_ = {.api = number(device.release().level()),
                 .before = std::move(transition_.after),
                 .after = public_state(device),
                 .kind = keyword_of(step, catalog),
                 .flags = step.start.intent.flags.bits(),
                 .request = step.start.request};
  const ComponentId target = step.start.intent.component;
  if (target && step.kind != StepKind::monitor) {
    transition_.target = public_activity(catalog, {target});
  }
  if (outcome.result) transition_.result = name_of(*outcome.result);
  if (outcome.exception) transition_.result = name_of(*outcome.exception);
  for (const Event& event : outcome.events) add_public_event(transition_, catalog, event);
  return transition_;
}

std::string_view TransitionRecorder::keyword_of(const Step& step, const Catalog& catalog) {
  std::string& keyword = keywords_[step.kind];
  if (keyword.empty()) {
    const std::string line = print_step(catalog, step);
    keyword = line.substr(0, line.find(' '));
  }
  return keyword;
}

}  // namespace launchcheck
