// The usual fixes for each kind of fault. None is offered until a fresh check has borne it out.
#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <set>
#include <utility>

#include "properties/apps/fixes/change.h"

namespace launchcheck::apps {
namespace {

/// The first level on which affinities are per app. Few apps could ask for more.
constexpr ApiLevel kHighestMinSdkToSuggest{30};

class Candidates {
 public:
  Candidates(const Stage& stage, const Fault& fault) : stage_(stage), fault_(fault) {}

  std::vector<Change> list(const ApiLevels& levels) {
    remove_blamed();
    add_remedies();
    raise_min_sdk(levels);
    return std::move(changes_);
  }

 private:
  void offer(const Change& change) {
    if (std::ranges::find(changes_, change) == changes_.end()) changes_.push_back(change);
  }

  [[nodiscard]] std::vector<ComponentId> activities_where(auto wanted) const {
    std::vector<ComponentId> ids;
    for (std::size_t i = 0; i < stage_.catalog().activities.size(); ++i) {
      const ComponentId id(i);
      if (stage_.app.owns(id) && !stage_.catalog()[id].target && wanted(id)) ids.push_back(id);
    }
    return ids;
  }

  void remove_blamed() {
    if (!fault_.blame) return;
    const Trait trait = fault_.blame->trait;
    const auto has_it = [&](ComponentId id) { return has_trait(stage_.app, id, trait); };
    const std::vector<ComponentId> culprits = activities_where(
        [&](ComponentId id) { return fault_.culprits.contains(id) && has_it(id); });
    // It still hands a new intent to the running instance, which is why most apps chose the mode.
    if (trait == Trait::single_task) offer({.activities = culprits, .added = {Trait::single_top}});
    if (trait == Trait::single_instance) {
      offer({.activities = culprits, .added = {Trait::single_task}});
    }
    offer({.activities = culprits, .removed = trait});
    if (trait == Trait::no_affinity) {
      offer({.activities = activities_where(has_it), .removed = trait});
    }
  }

  /// Gives the traits to each subject that lacks one of them.
  void give(std::initializer_list<Trait> traits) {
    const auto needs_them = [&](ComponentId id) {
      return fault_.subjects.contains(id) && !std::ranges::all_of(traits, [&](Trait trait) {
               return has_trait(stage_.app, id, trait);
             });
    };
    const Change change{.activities = activities_where(needs_them), .added = traits};
    const bool hides_main_task =
        std::ranges::find(traits, Trait::excluded_from_recents) != traits.end() &&
        std::ranges::any_of(change.activities, [&](ComponentId id) {
          return stage_.app.has_icon(id) || id == stage_.cast.main_screen();
        });
    if (!change.activities.empty() && !hides_main_task) offer(change);
  }

  void add_flags(Flags flags, bool between_screens) {
    std::set<Change::Call> calls;
    for (const Violation& violation : fault_.violations) {
      calls.insert({between_screens ? violation.other : ComponentId{}, violation.subject});
    }
    const bool has_notification = std::ranges::any_of(
        stage_.declared.routes, [](const Route& route) { return !route.from && !route.to_any; });
    if (between_screens || has_notification) {
      offer({.calls = {calls.begin(), calls.end()}, .added_flags = flags});
    }
  }

  void add_remedies() {
    const Flags reuse = Flag::clear_top | Flag::single_top;
    switch (fault_.witness.violation.flaw) {
      case Flaw::icon_closes_screen:
        if (fault_.subjects.size() == 1 && fault_.subjects == fault_.culprits) {
          offer({.activities = {*fault_.subjects.begin()}, .adds_forwarder = true});
        }
        break;
      case Flaw::main_duplicated:
      case Flaw::entry_piles_up:
      case Flaw::intent_dropped:
        add_flags(reuse, false);
        give({Trait::single_top});
        give({Trait::single_task});

        give({Trait::single_task, Trait::own_affinity});
        break;
      case Flaw::cycle_piles_up:
      case Flaw::own_kind_piles_up:
        add_flags(reuse, true);
        add_flags(Flag::reorder_to_front, true);
        give({Trait::single_top});
        give({Trait::single_task});
        break;
      case Flaw::main_in_two_tasks:
        give({Trait::single_task});
        break;
      case Flaw::second_task:
        give({Trait::excluded_from_recents});
        break;
      case Flaw::icon_opens_entry_task:
      case Flaw::icons_share_task:
        give({Trait::own_affinity});
        give({Trait::single_task, Trait::own_affinity});
        break;
      case Flaw::result_cancelled_early:
        offer({.requests_lose_new_task = true});
        break;
      case Flaw::back_goes_deeper:
        give({Trait::no_affinity, Trait::excluded_from_recents});
        give({Trait::own_affinity});
        break;
      case Flaw::task_taken:
      case Flaw::screen_planted:
        leave_nothing_to_copy();
        break;
      default:
        break;
    }
  }

  void leave_nothing_to_copy() {
    const bool by_accident = fault_.witness.assumptions.empty() ||
                             fault_.witness.assumptions.front().guess != Guess::lookalike;
    if (by_accident && fault_.blame) {
      offer({.activities = {fault_.subjects.begin(), fault_.subjects.end()},
             .added = {Trait::own_affinity}});
    }
    const auto affinity = [&](ComponentId id) { return stage_.catalog()[id].task_affinity; };
    const std::vector<ComponentId> usual = activities_where(
        [&](ComponentId id) { return affinity(id) == stage_.app.usual_affinity(); });
    offer({.activities = usual, .whole_app = true, .added = {Trait::no_affinity}});
    const std::vector<ComponentId> any =
        activities_where([&](ComponentId id) { return static_cast<bool>(affinity(id)); });
    if (any != usual) offer({.activities = any, .added = {Trait::no_affinity}});
  }

  void raise_min_sdk(const ApiLevels& levels) {
    // Only the store stops causing it.
    if (fault_.invariant == AppInvariant::main_not_duplicated) return;
    const auto first_clean = std::ranges::upper_bound(levels, *fault_.levels.rbegin());
    if (first_clean != levels.end() && *first_clean <= kHighestMinSdkToSuggest) {
      offer({.min_sdk = *first_clean});
    }
  }

  const Stage& stage_;
  const Fault& fault_;
  std::vector<Change> changes_;
};

}  // namespace

std::vector<Change> changes_for(const Stage& stage, const Fault& fault, const ApiLevels& levels) {
  return Candidates(stage, fault).list(levels);
}

}  // namespace launchcheck::apps
