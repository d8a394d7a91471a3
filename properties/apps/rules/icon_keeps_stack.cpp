#include <algorithm>
#include <ranges>

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

/// Whether going home ends the activity, whichever way the user comes back.
bool ends_without_icon(FinishCause cause) {
  return cause == FinishCause::no_history || cause == FinishCause::hidden_task ||
         cause == FinishCause::trimmed;
}

bool has_no_history(const Catalog& catalog, const ActivityRecord& activity) {
  return catalog[activity.instance.component].no_history ||
         activity.intent.flags.has(Flag::no_history);
}

}  // namespace

void IconKeepsStack::before(const Moment& now) {
  if (now.step.kind != StepKind::tap || !now.app.owns(now.target)) return;
  tapped_ = now.step.start.intent.component;
  left_open_.clear();
  const auto known = std::ranges::find(icon_tasks_, tapped_, &IconTask::icon);
  if (known == icon_tasks_.end()) return;
  for_each_app_task(now.device, [&](const Task& task, const ActivityRecord&) {
    if (task.number != known->task) return;
    for_each_live(now.device, task, [&](const ActivityRecord& activity) {
      if (!has_no_history(now.app.catalog(), activity)) left_open_.push_back(activity.instance);
    });
  });
}

void IconKeepsStack::after(const Moment& now) {
  if (!tapped_) return;
  if (now.step.kind == StepKind::tap && !now.started()) left_open_.clear();
  std::erase_if(left_open_, [&](Instance instance) {
    const Event* finished = now.finishing_of(instance);
    return finished != nullptr && ends_without_icon(finished->cause);
  });
  if (now.step.kind != StepKind::tap) return;
  std::erase_if(icon_tasks_, [&](const IconTask& known) { return known.icon == tapped_; });
  if (const Task* task = front_task(now.device)) icon_tasks_.push_back({tapped_, task->number});
}

void IconKeepsStack::end_turn(const CheckedApp& app, const Device& device, Violations& found) {
  if (tapped_ && !left_open_.empty()) judge(app, device, found);
  tapped_ = {};
}

void IconKeepsStack::judge(const CheckedApp& app, const Device& device, Violations& found) const {
  const ComponentId icon = app.catalog().target_of(tapped_);
  for (const Instance instance : std::views::reverse(left_open_)) {
    if (find_live(device, instance) == nullptr) {
      found.push_back({Flaw::icon_closes_screen, icon, instance.component});
      return;
    }
  }
  const ActivityRecord* resumed = device.resumed();
  if (resumed == nullptr || resumed->instance == left_open_.back()) return;
  // These are other invariants' business.
  const ComponentId shown = resumed->instance.component;
  const bool duplicate = shown == icon && count_live(device, *front_task(device), icon) > 1;
  if (duplicate || app.is_foreign(shown) || has_no_history(app.catalog(), *resumed)) return;
  found.push_back({Flaw::icon_shows_other_screen, icon, left_open_.back().component});
}

}  // namespace launchcheck::apps
