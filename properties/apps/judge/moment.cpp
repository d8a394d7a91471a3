#include "properties/apps/judge/moment.h"

#include "engine/packages/resolver.h"

namespace launchcheck::apps {

bool Moment::started() const {
  const Outcome& outcome = device.outcome();
  if (!target || outcome.exception) return false;
  const bool accepted = outcome.result == StartResult::success ||
                        outcome.result == StartResult::task_to_front ||
                        outcome.result == StartResult::delivered_to_top;
  return accepted && outcome.launch != LaunchId::none &&
         own_event(EventKind::launch_aborted) == nullptr &&
         own_event(EventKind::launch_restricted) == nullptr;
}

bool Moment::entered() const {
  return app.owns(target) && !app.owns(device.outcome().caller.component) && started();
}

Instance Moment::receiver() const {
  for (const EventKind kind : {EventKind::created, EventKind::intent_addressed}) {
    const Event* event = own_event(kind);
    if (event != nullptr && find_live(device, event->instance) != nullptr) return event->instance;
  }
  return {};
}

const Event* Moment::own_event(EventKind kind) const {
  const Outcome& outcome = device.outcome();
  for (const Event& event : outcome.events) {
    if (event.kind == kind && event.launch == outcome.launch) return &event;
  }
  return nullptr;
}

const Event* Moment::finishing_of(Instance instance) const {
  for (const Event& event : device.outcome().events) {
    if (event.kind == EventKind::finished && event.instance == instance) return &event;
  }
  return nullptr;
}

ComponentId target_of(const Catalog& catalog, const Step& step) {
  if (step.kind != StepKind::tap && step.kind != StepKind::start) return {};
  const Intent& intent = step.start.intent;
  const ComponentId named = intent.component ? intent.component : resolve_implicit(catalog, intent);
  return named ? catalog.target_of(named) : named;
}

const ActivityRecord* find_live(const Device& device, Instance instance) {
  const ActivityRecord* activity = instance ? device.find(instance) : nullptr;
  return activity != nullptr && !activity->finishing ? activity : nullptr;
}

const Task* front_task(const Device& device) {
  const ActivityRecord* resumed = device.resumed();
  return resumed == nullptr ? nullptr : &device.hierarchy()[resumed->task];
}

std::size_t count_live(const CheckedApp& app, const Device& device) {
  std::size_t count = 0;
  for_each_app_task(device, [&](const Task& task, const ActivityRecord&) {
    for_each_live(device, task, [&](const ActivityRecord& activity) {
      if (app.owns(activity.instance.component)) ++count;
    });
  });
  return count;
}

std::size_t count_live(const Device& device, const Task& task, ComponentId component) {
  std::size_t count = 0;
  for_each_live(device, task, [&](const ActivityRecord& activity) {
    if (activity.instance.component == component) ++count;
  });
  return count;
}

}  // namespace launchcheck::apps
