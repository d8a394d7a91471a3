#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/device.h"
#include "properties/apps/judge/case_judge.h"
#include "properties/apps/judge/checked_app.h"
#include "properties/apps/judge/flaw.h"
#include "properties/scenario.h"

namespace launchcheck::apps {

/// Judges whole lists of steps, each on a fresh device. The catalog may change between calls.
class StepJudge {
 public:
  /// `app` must outlive the judge.
  StepJudge(const CheckedApp& app, Settings settings);

  /// What the steps break on one release, in order, up to the first that cannot be played.
  std::vector<Breach> judge(std::span<const Step> steps, Release release);
  /// An activity that the steps leave in different places on the two releases, if there is one.
  std::optional<Violation> compare(std::span<const Step> steps, Release one, Release other);

 private:
  const CheckedApp* app_;
  Settings settings_;
  CaseJudge case_;
  Device device_;
  Device other_device_;
};

/// The levels from the checked app's minSdk up.
ApiLevels levels_supported_by_app(const Catalog& catalog);

}  // namespace launchcheck::apps
