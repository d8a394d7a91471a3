#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "properties/against/lockstep/script.h"
#include "properties/against/lockstep/visible_invariants.h"
#include "properties/replay/subject.h"
#include "properties/runner/case_player.h"

namespace launchcheck {

/// A part of an observation.
enum class Aspect : std::uint8_t { tasks, result, pending, resumed, events };

/// Where two systems differ after the last step of `actual`, given that they agreed before it.
/// In mid-transition only results and the queue are compared. Events are compared once the device
/// has settled, and in any order, since different apps get theirs in parallel.
std::optional<Aspect> difference_in(std::span<const Step> steps,
                                    std::span<const Observation> expected,
                                    std::span<const Observation> actual);

/// What another system did with a script, up to the first step at which it differs.
struct Playback {
  struct Break {
    const VisibleInvariant* invariant = nullptr;
    std::size_t after_steps = 0;
  };

  bool booted = false;
  std::vector<Observation> seen;
  /// Unless this is `played`, the boot or the step after those `seen` was refused.
  StepStatus status = StepStatus::played;
  std::optional<SubjectFault> fault;  ///< In that same boot or step.
  std::optional<Aspect> difference;   ///< In the last of `seen`.
  std::vector<Break> breaks;          ///< The first of each invariant.
};

Playback play_back(const Script& script, Subject& subject, Release release, Strictness strictness);

}  // namespace launchcheck
