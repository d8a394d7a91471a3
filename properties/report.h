// What a check found, apart from how it is shown.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "properties/scenario.h"

namespace launchcheck {

enum class Severity : std::uint8_t {
  certain,
  possible,  ///< Needs a start that was only assumed.
};

/// A manifest change after which a fresh check no longer has the finding.
struct Fix {
  std::string change;  ///< `Set android:launchMode="singleTop" on Main`.
  std::optional<SourceLocation> location;
  std::vector<std::string> brings;  ///< One sentence for each finding that the change adds.
};

struct Finding {
  std::string invariant;
  std::string known_break;  ///< Its name, if real Android is known to do this.
  /// Tells findings of one invariant apart. It holds no seed, line or step count, so that baselines
  /// and fingerprints outlast edits and releases.
  std::string cause;
  ApiLevels api;
  Severity severity = Severity::certain;
  std::string message;                  ///< One plain sentence.
  std::vector<std::string> activities;  ///< Each "package/Name".
  /// The activities that make the mistake, which a baseline accepts one by one. Empty if it is the
  /// whole app's or the platform's.
  std::vector<std::string> at_fault;
  std::optional<SourceLocation> location;
  Scenario scenario;  ///< Shrunk, with expectations that state what happened.
  std::vector<Fix> fixes;
};

struct Tally {
  std::string name;
  std::uint64_t count = 0;
};

/// Which bound ended a run.
enum class StopReason : std::uint8_t {
  cases,
  time,
  interrupted,
  depth,
  all_states,
  memory,
  first_finding,
  driver_lost,
};

struct ExhaustiveBound {
  std::string universe;  ///< In words.
  int depth = 0;         ///< Every sequence of up to this many steps was checked.
  std::uint64_t states = 0;
};

struct Report {
  std::uint64_t seed = 0;
  std::uint64_t cases = 0;
  std::uint64_t steps = 0;
  double seconds = 0;
  ApiLevels api;
  StopReason stopped_by = StopReason::cases;
  std::vector<Finding> findings;

  std::vector<Tally> invariants;    ///< Those checked, and how often each precondition held.
  std::vector<Tally> known_breaks;  ///< How often each was met.
  std::vector<Tally> reasons;       ///< How often each decision reason was reached.
  bool must_reach_all = false;      ///< A zero in `invariants` or `reasons` fails the run.
  std::optional<ExhaustiveBound> exhaustive;
  std::optional<Declarations> checked_apps;  ///< For a check of real apps.
};

}  // namespace launchcheck
