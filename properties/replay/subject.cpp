#include "properties/replay/subject.h"

namespace launchcheck {

bool EngineSubject::boot(const Declarations& declared, Release release) {
  Settings settings = declared.settings;
  settings.explain = explain_;
  if (device_) {
    device_->reboot(declared.catalog, release, settings);
  } else {
    device_.emplace(declared.catalog, release, settings);
  }
  seen_is_current_ = false;
  return true;
}

StepStatus EngineSubject::play(const Step& step) {
  seen_is_current_ = false;
  return device_->apply(step).status;
}

const Observation& EngineSubject::seen() {
  if (!seen_is_current_) observe(*device_, seen_);
  seen_is_current_ = true;
  return seen_;
}

History history_of(const Declarations& declared, std::span<const Step> steps, Release release,
                   Subject& subject) {
  if (!subject.boot(declared, release)) return {.ending = StepStatus::unsupported};
  History history;
  for (const Step& step : steps) {
    history.ending = subject.play(step);
    if (history.ending != StepStatus::played) break;
    history.after_each.push_back(subject.seen());
  }
  return history;
}

}  // namespace launchcheck
