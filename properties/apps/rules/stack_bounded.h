#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "properties/apps/judge/checked_app.h"
#include "properties/apps/judge/flaw.h"

namespace launchcheck::apps {

/// A first round may set things up and a second may still differ, so the third one counts.
inline constexpr std::size_t kRounds = 3;

/// The steps of the last round, if `steps` end in `kRounds` equal ones without Back; else none.
/// Of several such endings, that with the shortest round whose length is at least `shortest`.
std::span<const Step> last_round(std::span<const Step> steps, std::size_t shortest = 1);

/// What is wrong if `round` leaves more screens each time; none if it starts nothing of the app.
std::optional<Violation> growth_by(const CheckedApp& app, std::span<const Step> round);

/// Whether `steps` end in rounds of which the last added screens. `live[n]` counts the app's live
/// activities after n steps.
std::optional<Violation> judge_growth(const CheckedApp& app, std::span<const Step> steps,
                                      std::span<const std::size_t> live);

}  // namespace launchcheck::apps
