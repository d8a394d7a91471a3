#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <vector>

#include "properties/apps/moves/player.h"
#include "properties/apps/rules/layout.h"
#include "properties/apps/search/plan.h"
#include "properties/apps/search/sighting.h"

namespace launchcheck::apps {

/// What ends a search early.
struct Cutoff {
  const std::atomic<bool>* stop = nullptr;
  std::optional<std::chrono::steady_clock::time_point> deadline;

  [[nodiscard]] bool interrupted() const { return stop != nullptr && stop->load(); }
  [[nodiscard]] bool reached() const {
    return interrupted() || (deadline && std::chrono::steady_clock::now() >= *deadline);
  }
};

/// Plays stories on one release, and keeps the best sighting of each violation.
class Explorer {
 public:
  /// `repertoire` must outlive it.
  Explorer(const Repertoire& repertoire, ApiLevel level, Cutoff cutoff);

  void play(const Plan& plan);
  /// Plays every sequence of up to `depth` moves.
  void exhaust(std::size_t depth);
  /// Plays one random sequence of the moves that need no assumption.
  void walk(std::uint64_t seed, std::uint64_t number);

  [[nodiscard]] ApiLevel level() const { return level_; }
  [[nodiscard]] const std::map<Violation, Sighting>& sightings() const { return sightings_; }
  /// None unless the plan's story could be played, and speaks for `same-on-all-releases`.
  [[nodiscard]] std::optional<Layout> layout_after(StoryId id) const {
    return layouts_[id.index()];
  }
  /// The steps of a story that can be played, and what they assume.
  Sighting retell(const Moves& moves);

  [[nodiscard]] std::uint64_t stories_played() const { return stories_played_; }
  [[nodiscard]] std::uint64_t steps_played() const { return player_.steps_played(); }
  [[nodiscard]] std::uint64_t stories_on(AppInvariant invariant) const;
  [[nodiscard]] bool was_cut_off() const { return cut_off_; }

 private:
  /// Plays a move from `positions_[depth]` to the next one.
  bool advance(std::size_t depth, const Move& move);
  bool must_stop();
  void play_sequels(const Plan& plan, StoryId story);
  void exhaust_from(std::size_t depth, std::size_t limit);
  [[nodiscard]] Moves moves_at(const Position& position, bool with_guesses) const;
  void judge_rounds(std::size_t depth, std::size_t round_length);
  bool shows(const Moves& moves, const Violation& violation);
  void shorten(Moves moves, const Violation& violation);

  void note_violations(const Position& position);
  [[nodiscard]] bool counts(const Violation& violation, const Position& position) const;
  void note(const Violation& violation, const Position& position);

  const Repertoire* repertoire_;
  ApiLevel level_;
  Cutoff cutoff_;
  Player player_;
  std::deque<Position> positions_;  ///< After each move of the current story, and before any.
  std::map<Violation, Sighting> sightings_;
  std::vector<std::optional<Layout>> layouts_;
  std::uint64_t stories_played_ = 0;
  std::vector<std::uint64_t> stories_silent_on_;
  bool cut_off_ = false;
};

}  // namespace launchcheck::apps
