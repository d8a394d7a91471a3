#include <algorithm>

#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

/// Whether the user goes somewhere by way of the home screen, Overview or a notification.
bool is_detour(const Step& step) {
  return step.kind == StepKind::home || step.kind == StepKind::tap ||
         step.kind == StepKind::recents || step.kind == StepKind::move_task_to_back ||
         (step.kind == StepKind::start && step.start.from.kind != Caller::Kind::activity);
}

}  // namespace

void BackReturnsToSender::before(const Moment& now) {
  leaving_ = {};
  const ActivityRecord* resumed = now.device.resumed();
  if (now.step.kind != StepKind::back || resumed == nullptr) return;
  const auto opening = std::ranges::find(openings_, resumed->instance, &Opening::opened);
  if (opening == openings_.end()) return;
  leaving_ = *opening;
  leaving_task_ = front_task(now.device)->number;
  // From API 31 Back may only move the activity's task away, and the sender is owed no more.
  openings_.erase(opening);
}

void BackReturnsToSender::after(const Moment& now, Violations& found) {
  if (leaving_.opened) judge(now, found);
  if (is_detour(now.step)) {
    std::erase_if(openings_,
                  [&](const Opening& each) { return !now.app.owns(each.sender.component); });
  }
  if (!now.app.owns(now.target) || !now.started()) return;
  const Opening opening{now.receiver(), now.device.outcome().caller};
  if (!opening.opened || opening.opened == opening.sender) return;
  std::erase_if(openings_, [&](const Opening& each) { return each.opened == opening.opened; });
  if (opening.sender && opening.sender.component != kHomeActivity) openings_.push_back(opening);
}

void BackReturnsToSender::judge(const Moment& now, Violations& found) const {
  const ActivityRecord* resumed = now.device.resumed();
  if (resumed == nullptr || find_live(now.device, leaving_.sender) == nullptr) return;
  if (resumed->instance == leaving_.sender || resumed->instance == leaving_.opened) return;
  const bool deeper =
      now.app.owns(resumed->instance.component) || front_task(now.device)->number == leaving_task_;
  found.push_back({deeper ? Flaw::back_goes_deeper : Flaw::back_leaves_app,
                   leaving_.opened.component, leaving_.sender.component});
}

}  // namespace launchcheck::apps
