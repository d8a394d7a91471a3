#include "properties/apps/search/explorer.h"

#include <algorithm>
#include <span>
#include <tuple>

#include "properties/apps/rules/stack_bounded.h"
#include "properties/generator/choices.h"

namespace launchcheck::apps {
namespace {

constexpr std::uint64_t kStoriesBetweenClockReads = 256;
constexpr std::size_t kMovesPerWalk = 12;

auto cost_of(std::size_t assumptions, std::size_t steps) {
  return std::tuple(assumptions > 0, steps, assumptions);
}

}  // namespace

Explorer::Explorer(const Repertoire& repertoire, ApiLevel level, Cutoff cutoff)
    : repertoire_(&repertoire),
      level_(level),
      cutoff_(cutoff),
      player_(repertoire),
      stories_silent_on_(all_app_invariants().size()) {
  positions_.emplace_back(repertoire.stage(), Release(level));
}

std::uint64_t Explorer::stories_on(AppInvariant invariant) const {
  return stories_played_ - stories_silent_on_[static_cast<std::size_t>(invariant)];
}

bool Explorer::advance(std::size_t depth, const Move& move) {
  if (positions_.size() == depth + 1) {
    positions_.push_back(positions_[depth]);
  } else {
    positions_[depth + 1] = positions_[depth];
  }
  return player_.play(move, positions_[depth + 1]);
}

bool Explorer::must_stop() {
  if (stories_played_ % kStoriesBetweenClockReads == 0) cut_off_ = cut_off_ || cutoff_.reached();
  return cut_off_;
}

void Explorer::play(const Plan& plan) {
  layouts_.assign(plan.size(), std::nullopt);
  play_sequels(plan, Plan::kEmpty);
}

void Explorer::play_sequels(const Plan& plan, StoryId story) {
  const std::size_t depth = plan[story].length;
  for (const StoryId sequel : plan[story].sequels) {
    if (must_stop()) return;
    if (!advance(depth, *plan[sequel].last_move)) continue;
    const Position& position = positions_[depth + 1];
    note_violations(position);
    if (plan[sequel].round_length != 0) judge_rounds(depth + 1, plan[sequel].round_length);
    if (!position.silent_on.contains(AppInvariant::same_on_all_releases)) {
      layouts_[sequel.index()] = layout_of(repertoire_->stage().app, position.device);
    }
    play_sequels(plan, sequel);
  }
}

void Explorer::judge_rounds(std::size_t depth, std::size_t round_length) {
  const CheckedApp& app = repertoire_->stage().app;
  const Position& second = positions_[depth - round_length];
  const Position& third = positions_[depth];
  if (count_live(app, third.device) <= count_live(app, second.device)) return;
  const auto growth = growth_by(app, std::span(player_.steps()).subspan(second.step_count));
  if (growth && counts(*growth, third)) note(*growth, third);
}

void Explorer::exhaust(std::size_t depth) { exhaust_from(0, depth); }

void Explorer::exhaust_from(std::size_t depth, std::size_t limit) {
  if (depth == limit) return;
  for (const Move* move : moves_at(positions_[depth], true)) {
    if (must_stop()) return;
    if (!advance(depth, *move)) continue;
    note_violations(positions_[depth + 1]);
    exhaust_from(depth + 1, limit);
  }
}

Moves Explorer::moves_at(const Position& position, bool with_guesses) const {
  Moves moves{repertoire_->back, repertoire_->overview};
  const auto add = [&](const Moves& more) {
    for (const Move* move : more) {
      if (with_guesses || move->guess == Guess::none) moves.push_back(move);
    }
  };
  add(repertoire_->icons);
  add(repertoire_->arrivals);
  add(repertoire_->screens);
  if (const ActivityRecord* resumed = position.device.resumed()) {
    add(repertoire_->routes_from(resumed->instance.component));
  }
  return moves;
}

void Explorer::walk(std::uint64_t seed, std::uint64_t number) {
  if (must_stop()) return;
  SeededChoices choices(seed, (number * 64) + static_cast<std::uint64_t>(level_));
  Moves moves;
  for (std::size_t attempt = 0; attempt < kMovesPerWalk; ++attempt) {
    const Move* move = choices.pick(moves_at(positions_[moves.size()], false));
    if (!advance(moves.size(), *move)) continue;
    moves.push_back(move);
    for (const Violation violation : player_.violations()) {
      if (counts(violation, positions_[moves.size()]) && !sightings_.contains(violation)) {
        ++stories_played_;
        shorten(moves, violation);
        return;
      }
    }
  }
  ++stories_played_;
}

bool Explorer::shows(const Moves& moves, const Violation& violation) {
  for (std::size_t depth = 0; depth < moves.size(); ++depth) {
    if (!advance(depth, *moves[depth])) return false;
  }
  const Violations& found = player_.violations();
  return std::ranges::find(found, violation) != found.end();
}

/// Drops whole moves, since dropping single steps could leave what the app never does.
void Explorer::shorten(Moves moves, const Violation& violation) {
  for (std::size_t run = moves.size() - 1; run > 0; --run) {
    for (std::size_t first = 0; first + run < moves.size();) {
      Moves fewer = moves;
      const auto begin = fewer.begin() + static_cast<std::ptrdiff_t>(first);
      fewer.erase(begin, begin + static_cast<std::ptrdiff_t>(run));
      if (shows(fewer, violation)) {
        moves = fewer;
      } else {
        ++first;
      }
    }
  }
  if (shows(moves, violation)) note(violation, positions_[moves.size()]);
}

Sighting Explorer::retell(const Moves& moves) {
  for (std::size_t depth = 0; depth < moves.size(); ++depth) advance(depth, *moves[depth]);
  return {.steps = player_.steps(), .assumptions = positions_[moves.size()].assumptions};
}

void Explorer::note_violations(const Position& position) {
  ++stories_played_;
  position.silent_on.for_each(
      [&](AppInvariant invariant) { ++stories_silent_on_[static_cast<std::size_t>(invariant)]; });
  for (const Violation& violation : player_.violations()) {
    if (counts(violation, position)) note(violation, position);
  }
}

bool Explorer::counts(const Violation& violation, const Position& position) const {
  if (position.silent_on.contains(info_of(violation.flaw).invariant)) return false;
  if (info_of(violation.flaw).invariant == AppInvariant::task_not_hijacked) {
    return !repertoire_->stage().neighbours.is_stand_in(violation.other);
  }
  if (violation.flaw != Flaw::icon_opens_entry_task) return true;
  // Which activity begins the task must be known, and an icon that only forwards to the screen
  // which is showing has nothing to add.
  return position.assumptions.empty() &&
         std::ranges::none_of(repertoire_->icons, [&](const Move* icon) {
           return repertoire_->stage().catalog().target_of(icon->target()) == violation.other &&
                  repertoire_->landing_of(*icon) == position.device.resumed()->instance.component;
         });
}

void Explorer::note(const Violation& violation, const Position& position) {
  const auto [found, is_new] = sightings_.try_emplace(violation);
  Sighting& best = found->second;
  if (is_new || cost_of(position.assumptions.size(), position.step_count) <
                    cost_of(best.assumptions.size(), best.steps.size())) {
    best = {violation, player_.steps(), position.assumptions, {level_}};
  }
}

}  // namespace launchcheck::apps
