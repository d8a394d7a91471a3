// The ways in which each app invariant can break.
#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

#include "engine/packages/catalog.h"
#include "properties/apps/app_invariants.h"

namespace launchcheck::apps {

enum class Flaw : std::uint8_t {
  icon_closes_screen,
  icon_shows_other_screen,
  main_duplicated,
  main_in_two_tasks,
  second_task,
  result_cancelled_early,
  result_never_sent,
  caller_finished,
  callee_duplicated,
  intent_dropped,
  icon_opens_entry_task,
  icons_share_task,
  task_taken,
  screen_planted,
  back_goes_deeper,
  back_leaves_app,
  entry_piles_up,
  cycle_piles_up,
  own_kind_piles_up,
  releases_differ,
};

struct FlawInfo {
  Flaw flaw;
  AppInvariant invariant;
  /// Begins a finding's cause, so baselines store it. Flaws that share it are merged.
  std::string_view family;
  /// What the user sees. "{subject}" and "{other}" stand for a violation's activities,
  /// "{cycle}" and "{tasks}" for what its steps go round and end in.
  std::string_view symptom;
};

const FlawInfo& info_of(Flaw flaw);

struct Violation {
  Flaw flaw{};
  ComponentId subject;  ///< The activity that goes wrong.
  ComponentId other;    ///< A second one that the symptom names, if any.

  friend constexpr auto operator<=>(const Violation&, const Violation&) = default;
};

using Violations = std::vector<Violation>;

}  // namespace launchcheck::apps
