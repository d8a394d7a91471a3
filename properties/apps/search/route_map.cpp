#include "properties/apps/search/route_map.h"

#include <algorithm>
#include <map>

namespace launchcheck::apps {
namespace {

constexpr std::size_t kLongestWay = 24;
constexpr std::size_t kLongestCycle = 8;
constexpr std::size_t kMostCycles = 1000;

bool needs_no_guess(const Move* move) { return move->guess == Guess::none; }

}  // namespace

RouteMap::RouteMap(Repertoire& repertoire, Plan& plan)
    : repertoire_(&repertoire),
      plan_(&plan),
      ways_(repertoire.stage().catalog().activities.size()),
      order_(ways_.size()) {
  const Cast& cast = repertoire.stage().cast;
  for (const Move* icon : repertoire.icons) {
    arrive(Plan::kEmpty, icon);
    if (cast.may_start_any(repertoire.landing_of(*icon))) {
      open_ends_.push_back(plan.then(Plan::kEmpty, icon));
    }
  }
  follow_routes();
  for (const Move* arrival : repertoire.arrivals) {
    if (needs_no_guess(arrival)) arrive(Plan::kEmpty, arrival);
  }
  follow_routes();

  const auto open = std::ranges::find_if(
      reached_, [&](ComponentId id) { return cast.may_start_any(id) && !cast.forwards(id); });
  if (open_ends_.empty() && open != reached_.end()) open_ends_.push_back(way_to(*open));
  if (open_ends_.empty()) return;
  for (const ComponentId lead : cast.leads()) {
    if (way_to(lead) || repertoire.routes_from(lead).empty()) continue;
    arrive(open_ends_.front(), repertoire.assume_start(lead));
    follow_routes();
  }
}

void RouteMap::arrive(StoryId story, const Move* move) {
  const auto reach = [&](const Move* by) {
    const ComponentId id = repertoire_->landing_of(*by);
    if (way_to(id) || !repertoire_->stage().app.owns(id)) return;
    ways_[id.index()] = plan_->then(story, by);
    if (!way_to(id)) return;
    order_[id.index()] = reached_.size();
    reached_.push_back(id);
  };
  reach(move);
  const ComponentId target = repertoire_->stage().catalog().target_of(move->target());
  if (!way_to(target)) reach(repertoire_->without_forwarding(*move));
}

void RouteMap::follow_routes() {
  for (; followed_ < reached_.size(); ++followed_) {
    const ComponentId source = reached_[followed_];
    if ((*plan_)[way_to(source)].length >= kLongestWay) continue;
    if (repertoire_->forwarding(source, 0) != nullptr) continue;
    for (const Move* route : repertoire_->routes_from(source)) {
      if (needs_no_guess(route)) arrive(way_to(source), route);
    }
  }
}

std::vector<RouteMap::Cycle> RouteMap::cycles() const {
  std::vector<Cycle> cycles;
  for (std::size_t first = 0; first < reached_.size() && cycles.size() < kMostCycles; ++first) {
    add_cycles_through(first, cycles);
  }
  return cycles;
}

/// Leaves out the activities that were reached earlier: a cycle through one of them begins there.
void RouteMap::add_cycles_through(std::size_t first, std::vector<Cycle>& cycles) const {
  const ComponentId start = reached_[first];
  std::map<ComponentId, Moves> paths{{start, {}}};
  std::vector<ComponentId> queue{start};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Move* route : repertoire_->routes_from(queue[next])) {
      const ComponentId landing = repertoire_->landing_of(*route);
      if (!needs_no_guess(route) || !way_to(landing) || order_[landing.index()] < first) continue;
      if (landing != start && paths.contains(landing)) continue;
      Moves path = paths[queue[next]];
      path.push_back(route);
      if (landing == start) {
        cycles.push_back({way_to(start), path});
      } else if (path.size() < kLongestCycle) {
        paths.emplace(landing, path);
        queue.push_back(landing);
      }
    }
  }
}

}  // namespace launchcheck::apps
