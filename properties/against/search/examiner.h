#pragma once

#include <chrono>
#include <optional>

#include "properties/against/check_against.h"
#include "properties/against/search/repertoire.h"

namespace launchcheck {

/// Everything that a search plays on the other system goes through this, which keeps the count of
/// steps, the breakdowns and what the system supports in `result`.
class Examiner {
 public:
  Examiner(Subject& subject, const AgainstSearch& search, const SearchOptions& options,
           AgainstResult& result);

  Playback play(const Script& script);
  /// Plays `script` once more, and notes an inconsistency unless it goes as it did the `first`
  /// time.
  bool repeats(const Script& script, const Playback& first);

  [[nodiscard]] Release release() const { return release_; }
  [[nodiscard]] Strictness strictness() const { return options_->strictness; }
  [[nodiscard]] const Repertoire& repertoire() const { return repertoire_; }
  [[nodiscard]] std::chrono::duration<double> elapsed() const;
  [[nodiscard]] bool is_interrupted() const;
  /// Shrinking may go on for a while after the search's time is up.
  [[nodiscard]] bool may_shrink() const;

 private:
  Subject* subject_;
  const SearchOptions* options_;
  AgainstResult* result_;
  Release release_;
  Repertoire repertoire_;
  std::chrono::steady_clock::time_point began_ = std::chrono::steady_clock::now();
};

/// The scenario's first `steps` steps.
Scenario beginning_of(Scenario scenario, std::size_t steps);

}  // namespace launchcheck
