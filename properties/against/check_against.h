// Checks another implementation against the engine. docs/drivers.md describes the method.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "properties/against/lockstep/playback.h"
#include "properties/replay/by_release.h"
#include "properties/report.h"
#include "properties/runner/search_options.h"

namespace launchcheck {

/// The invariant that another system does what the engine does.
inline constexpr std::string_view kMatchesModel = "matches-model";

struct AgainstSearch {
  std::uint64_t seed = 1;
  /// With none, the search goes on until the options' time or flag stops it.
  std::optional<std::uint64_t> cases;
  Features features = Features::of_driver_protocol();
  bool reports_differences = true;
};

/// One cause's simplest scenario. The system shows it at the last step.
struct Discrepancy {
  Scenario scenario;
  Observation expected;
  Observation actual;
  /// What it breaks; null for `matches-model`.
  const VisibleInvariant* invariant = nullptr;
  Aspect aspect = Aspect::tasks;
  /// Set if the system does what another release does, and for which of its rules.
  std::optional<ReleaseChange> like;
};

/// The system broke down at the scenario's last step, or if it has none, while booting.
struct Breakdown {
  Scenario scenario;
  SubjectFault fault;
};

/// Played twice, the scenario's last step had two outcomes.
struct Inconsistency {
  Scenario scenario;
  Observation first;
  std::optional<Observation> second;  ///< None if it was refused.
};

struct AgainstResult {
  Report report;  ///< All but its findings, which are below.
  std::vector<Discrepancy> discrepancies;
  std::vector<Breakdown> breakdowns;  ///< The first of each kind.
  std::optional<Inconsistency> inconsistency;

  std::uint64_t refused_cases = 0;  ///< Cut short by a step that the system would not play.
  std::string last_refusal;
  Features features;  ///< Those that it was still being sent at the end.
  /// Differences that fit no cause, met after the search had shrunk as many as it may.
  std::uint64_t unexamined = 0;
};

/// `options` must have one level. The search takes one thread.
AgainstResult check_against(Subject& subject, const AgainstSearch& search,
                            const SearchOptions& options);

}  // namespace launchcheck
