#include "properties/against/search/causes.h"

#include <algorithm>
#include <cstdlib>

#include "properties/shrink/shrinker.h"

namespace launchcheck {
namespace causes {
namespace {

/// Candidates of one shrink through the other system: a few seconds at a thousand steps a second.
constexpr std::size_t kSlowBudget = 1500;
constexpr std::size_t kMostSlowShrinks = 60;
/// A scenario of up to this many steps is not worth a search for a shorter one.
constexpr std::size_t kShortEnough = 3;
constexpr std::size_t kStillShort = 6;
constexpr std::size_t kTriesIfLong = 4;
constexpr std::size_t kEngineTriesPerSlowOne = 10;

/// After how many steps `playback` shows `invariant` broken, or with null a difference.
std::optional<std::size_t> steps_to_show(const Playback& playback,
                                         const VisibleInvariant* invariant) {
  if (invariant == nullptr) {
    return playback.difference ? std::optional(playback.seen.size()) : std::nullopt;
  }
  const auto found = std::ranges::find(playback.breaks, invariant, &Playback::Break::invariant);
  return found == playback.breaks.end() ? std::nullopt : std::optional(found->after_steps);
}

/// Leaves out the ingredients that are only ways to get an activity on screen.
Ingredients distinctive_ingredients(const Scenario& scenario) {
  static const Ingredients kCommon = ingredients_of(
      Features{.steps = {StepKind::tap, StepKind::start},
               .flags = Flag::new_task,
               .twists = {Twist::named_instance, Twist::from_app, Twist::from_shell}});
  return ingredients_of(scenario) & ~kCommon;
}

StepKind last_move(const Scenario& scenario) {
  const StepKind kind = scenario.steps.back().kind;
  return kind == StepKind::tap ? StepKind::start : kind;
}

/// Two unexplained differences have one cause if they show at the same kind of step, and one needs
/// nothing that the other does not.
bool share_a_cause(const Discrepancy& one, const Discrepancy& other) {
  if (one.invariant != nullptr || other.invariant != nullptr) {
    return one.invariant == other.invariant;
  }
  if (one.like || other.like) return one.like && other.like && one.like->rules == other.like->rules;
  const Ingredients first = distinctive_ingredients(one.scenario);
  const Ingredients second = distinctive_ingredients(other.scenario);
  return last_move(one.scenario) == last_move(other.scenario) &&
         (is_part_of(first, second) || is_part_of(second, first));
}

/// Whether `wider` is due to all the rules that `narrower` is, and more.
bool has_more_rules(const Discrepancy& wider, const Discrepancy& narrower) {
  return wider.like && narrower.like && wider.like->rules != narrower.like->rules &&
         std::ranges::includes(wider.like->rules, narrower.like->rules);
}

/// What `playback` shows after its first `steps` steps.
Discrepancy discrepancy_at(std::size_t steps, const Script& script, const Playback& playback,
                           const VisibleInvariant* invariant) {
  return {.scenario = beginning_of(script.scenario, steps),
          .expected = script.expected[steps - 1],
          .actual = playback.seen[steps - 1],
          .invariant = invariant,
          .aspect = playback.difference.value_or(Aspect::tasks)};
}

}  // namespace
}  // namespace causes

void Causes::add_difference(const Script& script, const Playback& playback) {
  if (const std::optional<ReleaseChange> like = likeness_of(script, playback)) {
    add_like_a_release(script, playback, *like);
  } else {
    add_unexplained(script, playback);
  }
}

void Causes::add_break(const Script& script, const Playback& playback,
                       const Playback::Break& broken) {
  const auto& known = result_->discrepancies;
  const auto same = std::ranges::find(known, broken.invariant, &Discrepancy::invariant);
  if (same != known.end() && !wants_another_try(same - known.begin())) return;
  // What some release does is a known break of real Android, and is reported as a difference.
  if (examiner_->strictness() != Strictness::strict && likeness_of(script, playback)) return;
  if (!examiner_->repeats(script, playback)) return;
  keep(simplest_like(
      causes::discrepancy_at(broken.after_steps, script, playback, broken.invariant)));
}

void Causes::add_like_a_release(const Script& script, const Playback& playback,
                                const ReleaseChange& like) {
  const auto& known = result_->discrepancies;
  const auto same = std::ranges::find_if(known, [&](const Discrepancy& each) {
    return each.like && std::ranges::includes(like.rules, each.like->rules);
  });
  if (same != known.end() && !wants_another_try(same - known.begin())) return;

  Release stand_in = examiner_->release();
  for (const Rule rule : like.rules) stand_in = stand_in.with(rule, !stand_in.has(rule));
  const Scenario witness = beginning_of(script.scenario, playback.seen.size());
  if (auto found = confirmed(shrunk(witness, nullptr, stand_in), nullptr)) {
    keep(std::move(*found));
  } else {
    add_unexplained(script, playback);  // The likeness was chance.
  }
}

void Causes::add_unexplained(const Script& script, const Playback& playback) {
  const std::size_t steps = playback.seen.size();
  const Discrepancy witness = causes::discrepancy_at(steps, script, playback, nullptr);
  const Ingredients ingredients = ingredients_of(witness.scenario);
  const auto fits = [&](const Signature& known) {
    return is_part_of(known.ingredients, ingredients) &&
           script.reasons[steps - 1].includes(known.reasons);
  };
  if (std::ranges::any_of(signatures_, fits) || !examiner_->repeats(script, playback)) return;
  if (slow_shrinks_ >= causes::kMostSlowShrinks) {
    ++result_->unexamined;
    return;
  }
  Discrepancy found = simplest_like(witness);
  signatures_.push_back({causes::distinctive_ingredients(found.scenario),
                         script_of(found.scenario, examiner_->release()).reasons.back()});
  keep(std::move(found));
}

bool Causes::wants_another_try(std::size_t index) {
  const Discrepancy& known = result_->discrepancies[index];
  const std::size_t steps = known.scenario.steps.size();
  if (steps <= causes::kShortEnough) return false;
  std::size_t most = steps > causes::kStillShort ? causes::kTriesIfLong : 1;
  if (known.like) most *= causes::kEngineTriesPerSlowOne;
  return tries_[index]++ < most;
}

void Causes::keep(Discrepancy found) {
  auto& known = result_->discrepancies;
  for (auto i = std::ssize(known) - 1; i >= 0; --i) {
    if (causes::has_more_rules(found, known[i])) return;
    if (!causes::has_more_rules(known[i], found)) continue;
    known.erase(known.begin() + i);
    tries_.erase(tries_.begin() + i);
  }
  const auto same = std::ranges::find_if(
      known, [&](const Discrepancy& each) { return causes::share_a_cause(each, found); });
  if (same == known.end()) {
    known.push_back(std::move(found));
    tries_.push_back(0);
  } else if (is_simpler(found.scenario, same->scenario)) {
    *same = std::move(found);
  }
}

Scenario Causes::shrunk(Scenario scenario, const VisibleInvariant* invariant,
                        std::optional<Release> stand_in) {
  const auto still_shows = [&](const Scenario& candidate) {
    if (!examiner_->may_shrink()) return false;
    if (!is_part_of(ingredients_of(candidate), examiner_->repertoire().allowed())) return false;
    const Script script = script_of(candidate, examiner_->release());
    if (script.expected.empty() || script.expected.size() < candidate.steps.size()) return false;
    const Playback playback = stand_in
                                  ? play_back(script, engine_, *stand_in, examiner_->strictness())
                                  : examiner_->play(script);
    return causes::steps_to_show(playback, invariant).has_value();
  };
  if (stand_in) return shrink(std::move(scenario), still_shows);
  ++slow_shrinks_;
  return shrink(std::move(scenario), still_shows, {.budget = causes::kSlowBudget});
}

std::optional<Discrepancy> Causes::confirmed(const Scenario& scenario,
                                             const VisibleInvariant* invariant) {
  const Script script = script_of(scenario, examiner_->release());
  const Playback playback = examiner_->play(script);
  const std::optional<std::size_t> steps = causes::steps_to_show(playback, invariant);
  if (!steps || !examiner_->repeats(script, playback)) return std::nullopt;
  Discrepancy found = causes::discrepancy_at(*steps, script, playback, invariant);
  if (invariant == nullptr) found.like = likeness_of(script, playback);
  return found;
}

Discrepancy Causes::simplest_like(const Discrepancy& witness) {
  const Scenario simplest = shrunk(witness.scenario, witness.invariant, std::nullopt);
  return confirmed(simplest, witness.invariant).value_or(witness);
}

std::optional<ReleaseChange> Causes::likeness_of(const Script& script, const Playback& playback) {
  const std::span<const Observation> seen = playback.seen;
  const auto steps = std::span(script.scenario.steps).first(seen.size());
  const ApiLevel own = examiner_->release().level();
  // The other system was told that apps target our level, whichever release it is.
  Declarations declared = script.scenario.declared;
  for (AppInfo& app : std::span(declared.catalog.apps).subspan(kBuiltInApps)) {
    app.target_sdk = app.target_sdk.value_or(own);
  }
  const auto does_the_same = [&](Release release) {
    const History history = history_of(declared, steps, release, engine_);
    if (history.ending != StepStatus::played) return false;
    for (std::size_t count = 1; count <= seen.size(); ++count) {
      if (difference_in(steps, history.after_each, seen.first(count))) return false;
    }
    return true;
  };

  ApiLevels levels(supported_levels().begin(), supported_levels().end());
  std::ranges::stable_sort(levels, {}, [&](ApiLevel level) {
    return level == likest_level_ ? 0 : std::abs(number(level) - number(own));
  });
  for (const ApiLevel level : levels) {
    if (level == own || !does_the_same(Release(level))) continue;
    likest_level_ = level;
    return ReleaseChange{own, level, rules_needed(Release(own), Release(level), does_the_same)};
  }
  return std::nullopt;
}

}  // namespace launchcheck
