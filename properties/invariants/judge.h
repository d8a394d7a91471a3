#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "engine/device.h"
#include "properties/invariants/invariant.h"

namespace launchcheck {

enum class Scrutiny : std::uint8_t {
  /// Each step is judged by what it changed, and the whole device when the case concludes. Checks
  /// that play the case again run on a sample of cases, chosen by the case alone. For searching.
  incremental,
  /// The whole device is judged after each step, and no case is left out. It finds all that
  /// `incremental` does, at the same step or sooner. For shrinking and replaying.
  full,
};

/// What a judge has seen over all its cases.
struct JudgeCounts {
  std::vector<std::uint64_t> preconditions;  ///< Steps at which each held, by `InvariantId`.
  std::vector<std::uint64_t> known_breaks;   ///< Times each was met, by `BreakId`.

  JudgeCounts();
  JudgeCounts& operator+=(const JudgeCounts& other);
};

/// Plays steps on a device and judges them. Use one for case after case: `begin`, `play` each step,
/// `conclude`. In steady state it allocates nothing.
///
/// The violations that it returns last until the next call. A case may go on after a known break;
/// after any other violation, later ones may be mere consequences.
class Judge {
 public:
  explicit Judge(InvariantSet chosen = every_invariant(),
                 Scrutiny scrutiny = Scrutiny::incremental);
  Judge(const Judge&) = delete;
  Judge(Judge&& other) noexcept;
  Judge& operator=(const Judge&) = delete;
  Judge& operator=(Judge&& other) noexcept;
  ~Judge();

  /// Starts a case on a device that has just booted.
  void begin(const Device& device);
  /// Takes up `other`'s case where it stands, to branch on a copy of its device. Counts stay apart.
  void continue_from(const Judge& other);

  /// Applies `step`; its outcome is `device.outcome()`. Every step of the case must come this way.
  std::span<const Violation> play(Device& device, const Step& step);
  /// The two halves of `play`, for a caller that applies the step itself in between.
  void prepare(const Device& device, const Step& step);
  std::span<const Violation> review(const Device& device, const Step& step);
  /// Judges what only the end of a case can show, such as whether the pending queue would drain.
  /// It changes neither the device nor the case, so more steps may follow.
  std::span<const Violation> conclude(const Device& device);

  /// A hash of the part of the case's past that later verdicts depend on and that the device's
  /// fingerprint leaves out. Like that, it is free of instance numbers and absolute times.
  [[nodiscard]] std::uint64_t history_hash(const Device& device) const;
  [[nodiscard]] const JudgeCounts& counts() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace launchcheck
