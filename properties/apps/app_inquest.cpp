#include "properties/apps/app_inquest.h"

#include <algorithm>
#include <set>
#include <vector>

#include "properties/apps/judge/step_judge.h"
#include "properties/apps/rules/layout.h"

namespace launchcheck {
namespace apps {
namespace {

class InquestWithoutApp final : public Inquest {
 public:
  bool is_broken_by(std::span<const Step> /*steps*/) override { return false; }
};

class InquestOnOneRelease final : public Inquest {
 public:
  InquestOnOneRelease(AppInvariant invariant, const Declarations& declared, Release release)
      : invariant_(invariant), app_(declared.catalog), judge_(app_, release, declared.settings) {}

  bool is_broken_by(std::span<const Step> steps) override {
    // Later steps can still change the verdict on the last few, so a copy judges those.
    const std::size_t certain = steps.size() - std::min(steps.size(), CaseJudge::kLookahead);
    is_broken_ = is_broken_ || concerns_invariant(judge_.advance(steps, certain));
    return is_broken_ || concerns_invariant(CaseJudge(judge_).advance(steps, steps.size()));
  }

 private:
  [[nodiscard]] bool concerns_invariant(const std::vector<Breach>& breaches) const {
    return std::ranges::any_of(breaches, [&](const Breach& breach) {
      return info_of(breach.violation.flaw).invariant == invariant_;
    });
  }

  AppInvariant invariant_;
  CheckedApp app_;
  CaseJudge judge_;
  bool is_broken_ = false;
};

class InquestAcrossReleases final : public Inquest {
 public:
  InquestAcrossReleases(const Declarations& declared, Release release)
      : app_(declared.catalog), own_(declared.catalog, release, declared.settings) {
    for (const ApiLevel level : levels_supported_by_app(declared.catalog)) {
      others_.emplace_back(declared.catalog, Release(level), declared.settings);
    }
  }

  bool is_broken_by(std::span<const Step> steps) override {
    for (; played_ < steps.size(); ++played_) play(steps[played_]);
    return std::ranges::any_of(targets_, [&](ComponentId target) {
      const Layout own = layout_of(own_, target);
      return std::ranges::any_of(
          others_, [&](const Device& other) { return layout_of(other, target) != own; });
    });
  }

 private:
  /// A release that cannot play a step drops out of the comparison.
  void play(const Step& step) {
    const auto cannot_play = [&](Device& device) {
      return device.apply(step).status != StepStatus::played;
    };
    if (cannot_play(own_)) others_.clear();
    for (auto other = others_.begin(); other != others_.end();) {
      other = cannot_play(*other) ? others_.erase(other) : other + 1;
    }
    const ComponentId target = target_of(app_.catalog(), step);
    if (app_.owns(target)) targets_.insert(target);
  }

  CheckedApp app_;
  Device own_;
  std::vector<Device> others_;
  std::set<ComponentId> targets_;
  std::size_t played_ = 0;
};

}  // namespace
}  // namespace apps

std::unique_ptr<Inquest> open_inquest(AppInvariant invariant, const Declarations& declared,
                                      Release release) {
  if (declared.catalog.apps.size() <= kBuiltInApps) {
    return std::make_unique<apps::InquestWithoutApp>();
  }
  if (invariant == AppInvariant::same_on_all_releases) {
    return std::make_unique<apps::InquestAcrossReleases>(declared, release);
  }
  return std::make_unique<apps::InquestOnOneRelease>(invariant, declared, release);
}

}  // namespace launchcheck
