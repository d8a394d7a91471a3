#pragma once

#include <launchcheck/transition.h>

#include <map>
#include <string>

#include "engine/device.h"

namespace launchcheck {

/// Plays steps, and describes each in the installed headers' terms.
class TransitionRecorder {
 public:
  /// Starts a case on a device that has just booted.
  void begin(const Device& device);
  /// The result lasts until the next call.
  const Transition& play(Device& device, const Step& step);

 private:
  std::string_view keyword_of(const Step& step, const Catalog& catalog);

  Transition transition_;
  std::map<StepKind, std::string> keywords_;
};

}  // namespace launchcheck
