#pragma once

#include <optional>
#include <vector>

#include "properties/apps/judge/flaw.h"
#include "properties/apps/moves/move.h"
#include "properties/scenario.h"

namespace launchcheck::apps {

/// Steps whose last turn shows a violation.
struct Sighting {
  Violation violation;
  std::vector<Step> steps;
  std::vector<Assumption> assumptions;
  ApiLevels levels;
  /// For `releases_differ`: a level that the first of `levels` differs from.
  std::optional<ApiLevel> contrast;

  [[nodiscard]] bool is_certain() const {
    // Each profile or folder that opens another may well show something else.
    return assumptions.empty() && violation.flaw != Flaw::own_kind_piles_up;
  }
};

}  // namespace launchcheck::apps
