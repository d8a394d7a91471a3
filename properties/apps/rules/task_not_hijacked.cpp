#include <algorithm>

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

bool shares_task_with_caller(const Moment& now, TaskId task) {
  const Instance caller = now.device.outcome().caller;
  const ActivityRecord* record = caller ? now.device.find(caller) : nullptr;
  return record != nullptr && record->task == task;
}

}  // namespace

void TaskNotHijacked::after(const Moment& now, Violations& found) {
  for (const Event& event : now.device.outcome().events) {
    if (event.kind == EventKind::reparented) std::erase(invited_, event.instance);
  }
  if (!now.started()) return;
  if (now.app.is_foreign(now.target)) {
    const ActivityRecord* guest = find_live(now.device, now.receiver());
    const bool is_new = now.own_event(EventKind::created) != nullptr;
    if (guest != nullptr && is_new && shares_task_with_caller(now, guest->task)) {
      invited_.push_back(guest->instance);
    }
    return;
  }
  const Task* task = front_task(now.device);
  if (task == nullptr || task->type != ActivityType::standard || !now.app.owns(now.target)) return;
  // A plain start stays in its caller's task, whoever owns that.
  const bool chose_task = now.step.kind == StepKind::tap ||
                          now.own_event(EventKind::task_reused) != nullptr ||
                          now.step.start.intent.flags.has(Flag::new_task);
  if (chose_task) judge(now, *task, found);
}

void TaskNotHijacked::judge(const Moment& now, const Task& task, Violations& found) const {
  const ActivityRecord* intruder = nullptr;
  for_each_live(now.device, task, [&](const ActivityRecord& activity) {
    if (intruder == nullptr && now.app.is_foreign(activity.instance.component) &&
        std::ranges::find(invited_, activity.instance) == invited_.end()) {
      intruder = &activity;
    }
  });
  if (intruder == nullptr) return;
  const bool is_root = intruder == now.device.hierarchy().root_of(task);
  found.push_back({is_root ? Flaw::task_taken : Flaw::screen_planted, now.target,
                   intruder->instance.component});
}

}  // namespace launchcheck::apps
