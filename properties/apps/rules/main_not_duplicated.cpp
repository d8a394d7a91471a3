#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {

void MainNotDuplicated::after(const Moment& now) {
  entered_ = entered_ || now.entered();
  if (!entered_ || !now.app.has_icon(now.target)) return;
  if (const Event* created = now.own_event(EventKind::created)) {
    created_.push_back(created->instance);
  }
}

void MainNotDuplicated::end_turn(const CheckedApp& app, const Device& device, Violations& found) {
  for (const Instance instance : created_) {
    const ActivityRecord* copy = find_live(device, instance);
    if (copy == nullptr) continue;
    const Task& task = device.hierarchy()[copy->task];
    if (app.owns(device.hierarchy().root_of(task)->instance.component) &&
        count_live(device, task, instance.component) > 1) {
      found.push_back({Flaw::main_duplicated, instance.component});
    }
  }
  entered_ = false;
  created_.clear();
}

}  // namespace launchcheck::apps
