// Faults show in a few moves: the user gets somewhere in the app (a journey), then comes back to it
// or leaves it in some way. So each journey is tried with each such ending.
#include <algorithm>
#include <array>
#include <cstddef>
#include <set>
#include <span>

#include "properties/apps/search/plan.h"
#include "properties/apps/search/route_map.h"

namespace launchcheck::apps {
namespace {

// See `for_pairs`. Ordinary apps stay within these, and get every pair.
constexpr std::size_t kJourneyArrivalPairs = 1500;
constexpr std::size_t kScreenPairs = 150;
constexpr std::size_t kFewPairs = 60;

/// Calls `visit` with the pairs whose places, counted from 1, multiply to at most `budget`, and
/// with all that have either list's first item. Lists have their plainest items first, so a huge
/// app has each rare item tried with the plain ones, in little more than linear time.
template <typename Ones, typename Others, typename Visit>
void for_pairs(const Ones& ones, const Others& others, std::size_t budget, Visit visit) {
  for (std::size_t i = 0; i < ones.size(); ++i) {
    const std::size_t share = i == 0 ? others.size() : std::max<std::size_t>(budget / (i + 1), 1);
    for (std::size_t j = 0; j < std::min(share, others.size()); ++j) visit(ones[i], others[j]);
  }
}

class Planner {
 public:
  explicit Planner(Repertoire& moves) : moves_(moves), stage_(moves.stage()), map_(moves, plan_) {}

  Plan plan() {
    add_journeys();
    add_endings();
    add_requests();
    add_repeats();
    add_intrusions();
    return std::move(plan_);
  }

 private:
  StoryId begin(const Move* move) { return plan_.then(Plan::kEmpty, move); }
  [[nodiscard]] const Move* first_icon() const {
    return moves_.icons.empty() ? nullptr : moves_.icons.front();
  }
  [[nodiscard]] ComponentId end_of(StoryId story) const {
    return moves_.landing_of(*plan_[story].last_move);
  }

  /// The story, and then a screen on top of where it ends: by a known route if there is one.
  StoryId covered(StoryId story) {
    if (!story) return {};
    const ComponentId top = end_of(story);
    for (const Move* route : moves_.routes_from(top)) {
      const bool stacks = route->step.start.intent.flags == Flags() && !route->finishes_source;
      if (stacks && route->silent_on.empty() && route->target() != top) {
        return plan_.then(story, route);
      }
    }
    if (!stage_.cast.may_start_any(top)) return {};
    const auto screen = std::ranges::find_if(
        moves_.screens, [&](const Move* each) { return each->target() != top; });
    return screen == moves_.screens.end() ? StoryId{} : plan_.then(story, *screen);
  }

  StoryId add_journey(StoryId story) {
    if (story && is_journey_.insert(story).second) journeys_.push_back(story);
    return story;
  }

  void add_journeys() {
    for (const Move* icon : moves_.icons) add_journey(covered(add_journey(begin(icon))));
    for (const Move* arrival : moves_.arrivals) add_journey(covered(add_journey(begin(arrival))));
    for_pairs(map_.open_ends(), moves_.screens, kScreenPairs,
              [&](StoryId end, const Move* screen) { add_journey(plan_.then(end, screen)); });
    for (const ComponentId source : map_.reached()) {
      for (const Move* route : moves_.routes_from(source)) {
        add_journey(plan_.then(map_.way_to(source), route));
      }
    }
    for (const ComponentId id : map_.reached()) add_journey(covered(map_.way_to(id)));
    if (map_.open_ends().empty()) return;
    for_pairs(moves_.screens, moves_.screens, kScreenPairs, [&](const Move* one, const Move* next) {
      if (one != next) add_journey(plan_.then(plan_.then(map_.open_ends().front(), one), next));
    });
  }

  void add_endings() {
    for (const StoryId journey : journeys_) {
      const Moves moves = plan_.moves_of(journey);
      plan_.then(journey, moves_.back);
      plan_.then(plan_.then(journey, moves_.overview), moves_.back);
      // The same way in once more, and from there the same first start.
      const StoryId again = plan_.then(journey, moves.front());
      if (moves.size() > 1) plan_.then(plan_.then(again, moves[1]), moves_.back);
    }
    for_pairs(journeys_, moves_.icons, kJourneyArrivalPairs,
              [&](StoryId journey, const Move* icon) { plan_.then(journey, icon); });
    for_pairs(journeys_, moves_.arrivals, kJourneyArrivalPairs,
              [&](StoryId journey, const Move* arrival) {
                plan_.then(plan_.then(journey, arrival), moves_.back);
              });
    // The icon's task changes under it, or was begun by something else.
    for_pairs(moves_.icons, moves_.arrivals, kFewPairs, [&](const Move* icon, const Move* arrival) {
      const StoryId entered = plan_.then(begin(icon), arrival);
      plan_.then(entered, icon);
      plan_.then(entered, arrival);
      plan_.then(plan_.then(covered(begin(icon)), arrival), icon);
      plan_.then(covered(plan_.then(begin(arrival), icon)), icon);
    });
  }

  /// Requests are only assumed where the manifest makes them go wrong.
  void add_requests() {
    const Move* ask_other_app = moves_.assume_request(stage_.neighbours.picker);
    for (const Move* icon : moves_.icons) {
      plan_.then(begin(moves_.without_forwarding(*icon)), ask_other_app);
    }
    for (const StoryId journey : journeys_) {
      const Move& last = *plan_[journey].last_move;
      if (!stage_.app.owns(end_of(journey))) continue;
      if (last.step.start.request >= 0) add_redirects(journey);
      if (stage_.catalog()[end_of(journey)].no_history) plan_.then(journey, ask_other_app);
    }
    for_pairs(map_.open_ends(), moves_.screens, kScreenPairs, [&](StoryId end, const Move* screen) {
      const ComponentId callee = screen->target();
      if (stage_.app.owns(callee) &&
          stage_.catalog()[callee].launch_mode >= LaunchMode::single_task) {
        add_redirects(plan_.then(end, moves_.assume_request(callee)));
      }
    });
  }

  /// A sign-in: the callee waits for a link from the browser, which another activity may hand on.
  void add_redirects(StoryId waiting) {
    if (!waiting) return;
    const ComponentId callee = end_of(waiting);
    if (stage_.catalog()[callee].launch_mode != LaunchMode::single_task) return;
    const std::size_t count = std::min(moves_.redirects.size(), kFewPairs / ++sign_ins_ + 1);
    for (const Move* redirect : std::span(moves_.redirects).first(count)) {
      plan_.then(waiting, redirect);
      // The app's main screen would not finish.
      if (stage_.app.has_icon(stage_.catalog().target_of(redirect->target()))) continue;
      Move hand_on = *moves_.assume_start(callee);
      hand_on.finishes_source = true;
      hand_on.guess = Guess::forward;
      hand_on.silent_on = all_but({AppInvariant::result_delivered});
      plan_.then(plan_.then(waiting, moves_.without_forwarding(*redirect)), moves_.keep(hand_on));
    }
  }

  void add_repeats() {
    const auto repeat_entry = [&](const Move* entry) {
      begin(entry);
      plan_.repeat(Plan::kEmpty, std::array{entry});
      plan_.repeat(begin(first_icon()), std::array{entry});
    };
    std::ranges::for_each(moves_.icons, repeat_entry);
    std::ranges::for_each(moves_.arrivals, repeat_entry);
    std::ranges::for_each(moves_.one_offs, repeat_entry);
    for (const RouteMap::Cycle& cycle : map_.cycles()) plan_.repeat(cycle.approach, cycle.round);
  }

  void add_intrusions() {
    for (const Move* intrusion : moves_.intrusions) {
      for (const Move* icon : moves_.icons) {
        plan_.then(begin(intrusion), icon);
        plan_.then(plan_.then(begin(icon), intrusion), icon);
      }
      for (const Move* arrival : moves_.arrivals) plan_.then(begin(intrusion), arrival);
      if (intrusion->guess == Guess::lookalike) continue;
      // A library's screen, which only the app itself starts.
      const StoryId opened = plan_.then(begin(intrusion), first_icon());
      for (const Move* screen : moves_.screens) plan_.then(opened, screen);
      for (const ComponentId id : map_.reached()) {
        if (!stage_.app.has_own_affinity(id)) continue;
        StoryId story = begin(intrusion);
        for (const Move* move : plan_.moves_of(map_.way_to(id))) story = plan_.then(story, move);
      }
    }
  }

  Repertoire& moves_;
  const Stage& stage_;
  Plan plan_;
  RouteMap map_;
  std::vector<StoryId> journeys_;
  std::set<StoryId> is_journey_;
  std::size_t sign_ins_ = 0;
};

}  // namespace

Plan plan_stories(Repertoire& repertoire) { return Planner(repertoire).plan(); }

}  // namespace launchcheck::apps
