#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "properties/generator/generator.h"
#include "properties/invariants/judge.h"

namespace launchcheck {

/// Which violations are findings.
enum class Strictness : std::uint8_t { allow_known_breaks, strict };

constexpr bool is_finding(const Violation& violation, Strictness strictness) {
  return strictness == Strictness::strict || !violation.known_break;
}

/// How much was played, and how often each decision reason was reached.
struct PlayCounts {
  std::uint64_t cases = 0;
  std::uint64_t steps = 0;
  std::array<std::uint64_t, 128> reasons{};

  void count(const Outcome& outcome) {
    ++steps;
    outcome.reasons.for_each([&](Reason reason) { ++reasons[static_cast<std::size_t>(reason)]; });
  }
  PlayCounts& operator+=(const PlayCounts& other);
};

/// Generates, plays and judges case after case. Once warm it allocates nothing.
class CasePlayer {
 public:
  explicit CasePlayer(InvariantSet invariants = every_invariant(),
                      const Features& features = Features::all());

  /// Calls `on_violation` with each one, known breaks included, while `generator()` holds the steps
  /// that led to it. Any other violation ends the case, since what follows it means little.
  template <typename OnViolation>
  void play(ChoiceSource& choices, const Release& release, OnViolation on_violation) {
    bool sound = true;
    const auto report = [&](std::span<const Violation> violations) {
      for (const Violation& violation : violations) {
        sound = sound && violation.known_break.has_value();
        on_violation(violation);
      }
    };
    begin(choices, release);
    while (sound && !generator_.case_is_over()) {
      report(judge_.play(device_, generator_.next_step(choices, device_)));
      counts_.count(device_.outcome());
    }
    if (sound) report(judge_.conclude(device_));
  }

  [[nodiscard]] const Generator& generator() const { return generator_; }
  [[nodiscard]] const PlayCounts& counts() const { return counts_; }
  [[nodiscard]] const JudgeCounts& judge_counts() const { return judge_.counts(); }

 private:
  void begin(ChoiceSource& choices, const Release& release);

  Generator generator_;
  Device device_;
  Judge judge_;
  PlayCounts counts_;
};

}  // namespace launchcheck
