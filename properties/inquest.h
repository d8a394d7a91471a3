#pragma once

#include <span>

#include "engine/step.h"

namespace launchcheck {

/// Follows one case from a fresh boot, and says whether it has broken one invariant. It goes on
/// from where it was last asked, so a scenario may ask after every step.
class Inquest {
 public:
  virtual ~Inquest() = default;

  /// `steps` are all of the case's so far, and so begin with those of the previous call.
  virtual bool is_broken_by(std::span<const Step> steps) = 0;
};

}  // namespace launchcheck
