#pragma once

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "properties/against/search/examiner.h"

namespace launchcheck {

/// Shrinks what the search meets and keeps one discrepancy for each cause. Shrinking through a
/// driver is slow, so it first tries to tell from the engine alone that a cause is known.
class Causes {
 public:
  Causes(Examiner& examiner, AgainstResult& result) : examiner_(&examiner), result_(&result) {}

  void add_difference(const Script& script, const Playback& playback);
  void add_break(const Script& script, const Playback& playback, const Playback::Break& broken);

 private:
  /// What marks a difference out, short of knowing the other system's code.
  struct Signature {
    Ingredients ingredients;
    ReasonSet reasons;  ///< The engine's, at the step that differs.
  };

  void add_like_a_release(const Script& script, const Playback& playback,
                          const ReleaseChange& like);
  void add_unexplained(const Script& script, const Playback& playback);
  /// Whether another try at shrinking is worth its time, which counts as one.
  bool wants_another_try(std::size_t index);
  void keep(Discrepancy found);

  /// The simplest scenario that shows `invariant` broken, or with null a difference, when
  /// the engine at `stand_in` stands in for the other system; with none, on that system itself.
  Scenario shrunk(Scenario scenario, const VisibleInvariant* invariant,
                  std::optional<Release> stand_in);
  /// What the other system does with `scenario`, if that is to show what is sought.
  std::optional<Discrepancy> confirmed(const Scenario& scenario, const VisibleInvariant* invariant);
  /// Shrinks through the other system. `witness` stays if that does not show the result again.
  Discrepancy simplest_like(const Discrepancy& witness);
  std::optional<ReleaseChange> likeness_of(const Script& script, const Playback& playback);

  Examiner* examiner_;
  AgainstResult* result_;
  EngineSubject engine_;
  std::vector<std::size_t> tries_;  ///< For each of the result's discrepancies.
  std::vector<Signature> signatures_;
  std::optional<ApiLevel> likest_level_;
  std::size_t slow_shrinks_ = 0;
};

}  // namespace launchcheck
