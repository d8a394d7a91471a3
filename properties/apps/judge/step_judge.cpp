#include "properties/apps/judge/step_judge.h"

#include <algorithm>
#include <ranges>

#include "properties/apps/rules/layout.h"

namespace launchcheck::apps {
namespace {

bool plays_all(Device& device, std::span<const Step> steps) {
  return std::ranges::all_of(
      steps, [&](const Step& step) { return device.apply(step).status == StepStatus::played; });
}

}  // namespace

StepJudge::StepJudge(const CheckedApp& app, Settings settings)
    : app_(&app),
      settings_(settings),
      case_(app, Release(kNewestLevel), settings),
      device_(app.catalog(), Release(kNewestLevel), settings),
      other_device_(device_) {}

std::vector<Breach> StepJudge::judge(std::span<const Step> steps, Release release) {
  case_.restart(release);
  return case_.advance(steps, steps.size());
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
