#include "properties/apps/search/search.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <map>
#include <utility>

#include "properties/apps/judge/step_judge.h"
#include "properties/apps/search/explorer.h"
#include "properties/runner/parallel.h"

namespace launchcheck::apps {
namespace {

/// With a time limit the levels take turns of so many walks.
constexpr std::uint64_t kWalksPerTurn = 500;
/// So many stories are looked into for each set of levels that stands out.
constexpr std::size_t kMostStoriesPerDifference = 200;

using Explorers = std::deque<Explorer>;

/// Gathers sightings, as one with several levels where they have the same steps.
class SightingList {
 public:
  void add(const Sighting& sighting) {
    std::vector<Sighting>& alike = by_violation_[sighting.violation];
    const auto same = std::ranges::find(alike, sighting.steps, &Sighting::steps);
    if (same == alike.end()) {
      alike.push_back(sighting);
    } else if (same->levels.back() < sighting.levels.front()) {
      same->levels.insert(same->levels.end(), sighting.levels.begin(), sighting.levels.end());
    }
  }

  std::vector<Sighting> take() {
    std::vector<Sighting> all;
    for (auto& [violation, alike] : by_violation_) {
      std::ranges::move(alike, std::back_inserter(all));
    }
    return all;
  }

 private:
  std::map<Violation, std::vector<Sighting>> by_violation_;
};

void walk_at_random(Explorers& explorers, const AppCheckOptions& options) {
  if (!options.cases && !options.time) return;
  const std::uint64_t walks = options.cases.value_or(UINT64_MAX);
  for (std::uint64_t done = 0; done < walks;) {
    if (std::ranges::any_of(explorers, &Explorer::was_cut_off)) return;
    const std::uint64_t turn = std::min(kWalksPerTurn, walks - done);
    for_each_in_parallel(explorers.size(), options.jobs, [&](std::size_t level, unsigned) {
      for (std::uint64_t i = 0; i < turn; ++i) explorers[level].walk(options.seed, done + i);
    });
    done += turn;
  }
}

/// The levels on which a story ends otherwise than on most, and the nearest of the others.
struct Difference {
  std::vector<std::size_t> odd;
  std::size_t contrast = 0;
};

Difference difference_in(const Explorers& explorers, StoryId story) {
  const auto layout = [&](std::size_t level) { return explorers[level].layout_after(story); };
  const auto votes = [&](std::size_t level) {
    return std::ranges::count_if(explorers, [&](const Explorer& each) {
      return layout(level) && each.layout_after(story) == layout(level);
    });
  };
  std::size_t usual = explorers.size() - 1;
  if (votes(usual) == std::ssize(explorers)) return {};
  for (std::size_t level = usual; level-- > 0;) {
    if (votes(level) > votes(usual)) usual = level;
  }
  Difference difference{.contrast = usual};
  for (std::size_t level = 0; level < explorers.size(); ++level) {
    if (!layout(level)) continue;
    if (layout(level) != layout(usual)) {
      difference.odd.push_back(level);
    } else if (difference.odd.empty() || level < difference.contrast) {
      difference.contrast = level;
    }
  }
  return difference;
}

void compare_releases(const Stage& stage, const Plan& plan, Explorers& explorers,
                      SightingList& sightings) {
  StepJudge judge(stage.app, stage.declared.settings);
  std::vector<bool> differs(plan.size());
  std::map<std::vector<std::size_t>, std::size_t> looked_into;
  for (std::size_t i = 1; i < plan.size(); ++i) {
    const StoryId story(i);
    differs[i] = differs[plan[story].before.index()];
    if (differs[i] || plan[story].silent_on.contains(AppInvariant::same_on_all_releases)) continue;
    const auto [odd, contrast] = difference_in(explorers, story);
    differs[i] = !odd.empty();
    if (!differs[i] || ++looked_into[odd] > kMostStoriesPerDifference) continue;
    Sighting sighting = explorers[odd.front()].retell(plan.moves_of(story));
    for (const std::size_t level : odd) sighting.levels.push_back(explorers[level].level());
    sighting.contrast = explorers[contrast].level();
    if (const auto violation = judge.compare(sighting.steps, Release(sighting.levels.front()),
                                             Release(*sighting.contrast))) {
      sighting.violation = *violation;
      sightings.add(sighting);
    }
  }
}

void judge_observed(const Stage& stage, const AppCheckOptions& options, SightingList& sightings) {
  StepJudge judge(stage.app, stage.declared.settings);
  for (const std::vector<Step>& steps : options.observed) {
    for (const ApiLevel level : levels_to_check(stage.catalog(), options)) {
      AppInvariantSet seen;
      for (const auto& [violation, after_steps] : judge.judge(steps, Release(level))) {
        if (seen.contains(info_of(violation.flaw).invariant)) continue;
        seen.insert(info_of(violation.flaw).invariant);
        const auto end = steps.begin() + static_cast<std::ptrdiff_t>(after_steps);
        sightings.add({violation, {steps.begin(), end}, {{Guess::observed}}, {level}});
      }
    }
  }
}

}  // namespace

ApiLevels levels_to_check(const Catalog& catalog, const AppCheckOptions& options) {
  return options.levels.empty() ? levels_supported_by_app(catalog) : options.levels;
}

SearchResult search(const Stage& stage, const AppCheckOptions& options) {
  Cutoff cutoff{.stop = options.stop};
  if (options.time) cutoff.deadline = std::chrono::steady_clock::now() + *options.time;
  Repertoire repertoire(stage);
  const Plan plan = plan_stories(repertoire);
  Explorers explorers;
  for (const ApiLevel level : levels_to_check(stage.catalog(), options)) {
    explorers.emplace_back(repertoire, level, cutoff);
  }
  const auto on_each_level = [&](auto work) {
    for_each_in_parallel(explorers.size(), options.jobs,
                         [&](std::size_t level, unsigned) { work(explorers[level]); });
  };
  on_each_level([&](Explorer& explorer) { explorer.play(plan); });
  if (options.exhaustive_depth) {
    const auto depth = static_cast<std::size_t>(*options.exhaustive_depth);
    on_each_level([&](Explorer& explorer) { explorer.exhaust(depth); });
  }
  SearchResult result{.cut_off = std::ranges::any_of(explorers, &Explorer::was_cut_off)};
  walk_at_random(explorers, options);
  result.walks_cut_off = std::ranges::any_of(explorers, &Explorer::was_cut_off);

  SightingList sightings;
  result.stories_by_invariant.resize(all_app_invariants().size());
  for (const Explorer& explorer : explorers) {
    for (const auto& [violation, sighting] : explorer.sightings()) sightings.add(sighting);
    result.stories += explorer.stories_played();
    result.steps += explorer.steps_played();
    for (const AppInvariantInfo& info : all_app_invariants()) {
      result.stories_by_invariant[static_cast<std::size_t>(info.invariant)] +=
          explorer.stories_on(info.invariant);
    }
  }
  compare_releases(stage, plan, explorers, sightings);
  judge_observed(stage, options, sightings);
  result.sightings = sightings.take();
  return result;
}

}  // namespace launchcheck::apps
