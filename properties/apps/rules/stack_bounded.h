#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "engine/step.h"
#include "properties/apps/judge/checked_app.h"
#include "properties/apps/judge/flaw.h"

namespace launchcheck::apps {

/// A first round may set things up and a second may still differ, so the third one counts.
inline constexpr std::size_t kRounds = 3;
inline constexpr std::size_t kLongestRound = 32;

/// The steps of the last round, if `steps` end in `kRounds` equal ones without Back; else none.
/// Of several such endings, that with the shortest round whose length is at least `shortest`.
std::span<const Step> last_round(std::span<const Step> steps, std::size_t shortest = 1);

/// What is wrong if `round` leaves more screens each time; none if it starts nothing of the app.
std::optional<Violation> growth_by(const CheckedApp& app, std::span<const Step> round);

/// Remembers how many of the app's activities were live after each of the latest steps.
class StackBounded {
 public:
  void note(std::size_t played, std::size_t live) { live_[played % live_.size()] = live; }
  /// Whether `steps`, all of them noted, end in rounds of which the last added screens.
  [[nodiscard]] std::optional<Violation> judge(const CheckedApp& app,
                                               std::span<const Step> steps) const;

 private:
  [[nodiscard]] std::size_t live_after(std::size_t played) const {
    return live_[played % live_.size()];
  }

  std::array<std::size_t, kLongestRound + 1> live_{};
};

}  // namespace launchcheck::apps
