#include "properties/apps/rules/rules.h"

namespace launchcheck::apps {
namespace {

/// Whether the start asks for no more than the user now sees: the app as it was left, or the very
/// content that its data names.
bool only_resumes(const Moment& now) {
  const Intent& intent = now.step.start.intent;
  // A launcher activity often hosts many screens, so its intent says little about what it shows.
  if (now.app.has_icon(now.target)) return intent.action == symbols::kActionMain;
  const ActivityRecord& shown = *now.device.resumed();
  return intent.data && shown.instance.component == now.target &&
         shown.intent.asks_the_same_as(intent);
}

}  // namespace

void judge_delivery(const Moment& now, Violations& found) {
  if (!now.app.owns(now.target) || !now.started() || now.receiver()) return;
  if (now.own_event(EventKind::created) != nullptr) return;
  const Task* task = front_task(now.device);
  if (task == nullptr || !now.app.owns(task->base_component)) return;
  if (now.step.kind == StepKind::start) {
    if (!only_resumes(now)) found.push_back({Flaw::intent_dropped, now.target});
    return;
  }
  const ComponentId founder = now.app.catalog().target_of(task->base_component);
  if (founder == now.target || count_live(now.device, *task, now.target) > 0) return;
  found.push_back(now.app.has_icon(founder)
                      ? Violation{Flaw::icons_share_task, now.target, founder}
                      : Violation{Flaw::icon_opens_entry_task, founder, now.target});
}

}  // namespace launchcheck::apps
