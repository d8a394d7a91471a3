#include "properties/apps/judge/watch.h"

namespace launchcheck::apps {

bool Watch::play(const CheckedApp& app, Device& device, const Step& step, Violations& found) {
  const Moment now{app, device, step, target_of(app.catalog(), step)};
  icon_.before(now);
  back_.before(now);
  if (device.apply(step).status != StepStatus::played) return false;
  if (now.target) arrival_ = now.started() ? now.receiver() : Instance{};
  icon_.after(now);
  main_.after(now);
  result_.after(now, found);
  judge_delivery(now, found);
  hijack_.after(now, found);
  back_.after(now, found);
  return true;
}

void Watch::end_turn(const CheckedApp& app, const Device& device, Violations& found) {
  icon_.end_turn(app, device, found);
  main_.end_turn(app, device, found);
  one_task_.end_turn(app, device, found);
  arrival_ = {};
}

}  // namespace launchcheck::apps
