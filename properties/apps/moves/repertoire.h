#pragma once

#include <cstddef>
#include <deque>
#include <optional>

#include <vector>

#include "properties/apps/moves/move.h"
#include "properties/apps/stage/stage.h"

namespace launchcheck::apps {

using Moves = std::vector<const Move*>;

/// Everything that can happen to the app, on any release. It owns the moves that it hands out.
/// A move that reaches a forwarder is listed once for each route that the forwarder can take.
class Repertoire {
 public:
  /// `stage` must outlive it.
  explicit Repertoire(const Stage& stage);
  Repertoire(const Repertoire&) = delete;
  Repertoire& operator=(const Repertoire&) = delete;

  [[nodiscard]] const Stage& stage() const { return *stage_; }
  [[nodiscard]] const Moves& routes_from(ComponentId id) const { return routes_[id.index()]; }
  /// What the activity does as soon as it is sent an intent; null unless it forwards.
  [[nodiscard]] const Move* forwarding(ComponentId id, std::size_t branch) const;
  /// The activity that the user sees after the move, if it creates its target.
  [[nodiscard]] ComponentId landing_of(const Move& move) const;

  /// A plain start of `target` by whichever screen is in front.
  const Move* assume_start(ComponentId target);
  /// The same for a result.
  const Move* assume_request(ComponentId target);
  /// `move`, but a forwarder that it reaches waits, to make one of its other starts.
  const Move* without_forwarding(const Move& move);
  const Move* keep(const Move& move) { return &moves_.emplace_back(move); }

  // As in `Entries`.
  Moves icons;
  Moves arrivals;
  Moves redirects;
  Moves one_offs;
  Moves intrusions;
  /// An assumed start of each kind of screen, the plainest first, and of other apps' screens.
  Moves screens;
  const Move* back = nullptr;
  /// The user goes home, and picks the same task in Overview.
  const Move* overview = nullptr;

 private:
  [[nodiscard]] std::optional<Move> move_along(const Route& route) const;
  void add_forwardings(ComponentId forwarder);
  void add_screens();
  void add_branches(Move move, Moves& moves);

  const Stage* stage_;
  std::deque<Move> moves_;
  std::vector<Moves> routes_;
  std::vector<Moves> forwardings_;
};

/// Forwarders that lead to each other are cut off after so many.
inline constexpr int kMostForwardings = 4;

}  // namespace launchcheck::apps
