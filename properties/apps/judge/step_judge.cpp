#include "properties/apps/judge/step_judge.h"

#include <algorithm>
#include <ranges>

#include "properties/apps/judge/watch.h"
#include "properties/apps/rules/layout.h"
#include "properties/apps/rules/stack_bounded.h"

namespace launchcheck::apps {
namespace {

/// Whether `next` begins with the activity that has just arrived starting another and finishing.
bool begins_with_forwarding(std::span<const Step> next, Instance arrival) {
  if (!arrival || next.size() < 2) return false;
  const auto means_arrival = [&](Instance named) {
    return named.component == arrival.component &&
           (named.number == 0 || named.number == arrival.number);
  };
  const Caller& from = next[0].start.from;
  const bool starts = next[0].kind == StepKind::start && from.kind == Caller::Kind::activity &&
                      (!from.instance || means_arrival(from.instance));
  return starts && !next[0].settle && next[1].kind == StepKind::finish &&
         means_arrival(next[1].instance);
}

bool plays_all(Device& device, std::span<const Step> steps) {
  return std::ranges::all_of(
      steps, [&](const Step& step) { return device.apply(step).status == StepStatus::played; });
}

}  // namespace

StepJudge::StepJudge(const CheckedApp& app, Settings settings)
    : app_(&app),
      settings_(settings),
      device_(app.catalog(), Release(kNewestLevel), settings),
      other_device_(device_) {}

std::vector<Breach> StepJudge::judge(std::span<const Step> steps, Release release) {
  device_.reboot(app_->catalog(), release, settings_);
  Watch watch;
  std::vector<Breach> breaches;
  std::vector<std::size_t> live{0};
  Violations found;
  for (std::size_t played = 1; played <= steps.size(); ++played) {
    if (!watch.play(*app_, device_, steps[played - 1], found)) break;
    live.push_back(count_live(*app_, device_));
    const bool ends_turn =
        device_.settled() && !begins_with_forwarding(steps.subspan(played), watch.arrival());
    if (!ends_turn && played < steps.size()) continue;
    if (ends_turn) {
      watch.end_turn(*app_, device_, found);
      if (const auto growth = judge_growth(*app_, steps.first(played), live)) {
        found.push_back(*growth);
      }
    }
    for (const Violation& violation : found) breaches.push_back({violation, played});
    found.clear();
  }
  return breaches;
}

std::optional<Violation> StepJudge::compare(std::span<const Step> steps, Release one,
                                            Release other) {
  device_.reboot(app_->catalog(), one, settings_);
  other_device_.reboot(app_->catalog(), other, settings_);
  if (!plays_all(device_, steps) || !plays_all(other_device_, steps)) return std::nullopt;
  for (const Step& step : std::views::reverse(steps)) {
    const ComponentId target = target_of(app_->catalog(), step);
    if (app_->owns(target) && layout_of(device_, target) != layout_of(other_device_, target)) {
      return Violation{Flaw::releases_differ, target};
    }
  }
  return std::nullopt;
}

ApiLevels levels_supported_by_app(const Catalog& catalog) {
  const ApiLevel oldest =
      std::min(catalog[kCheckedApp].min_sdk.value_or(kOldestLevel), kNewestLevel);
  const std::span<const ApiLevel> all = supported_levels();
  return {std::ranges::lower_bound(all, oldest), all.end()};
}

}  // namespace launchcheck::apps
