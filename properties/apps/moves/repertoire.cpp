#include "properties/apps/moves/repertoire.h"

#include <set>
#include <utility>

#include "engine/packages/resolver.h"
#include "properties/apps/moves/entries.h"

namespace launchcheck::apps {
namespace {

constexpr std::size_t kMostBranches = 16;
constexpr std::size_t kMostForeignScreens = 4;

}  // namespace

Repertoire::Repertoire(const Stage& stage)
    : stage_(&stage),
      routes_(stage.catalog().activities.size()),
      forwardings_(stage.catalog().activities.size()) {
  for (std::size_t i = 0; i < routes_.size(); ++i) {
    if (stage.cast.forwards(ComponentId(i))) add_forwardings(ComponentId(i));
  }
  for (std::size_t i = 0; i < routes_.size(); ++i) {
    for (const Route* route : stage.cast.routes_from(ComponentId(i))) {
      if (const auto move = move_along(*route)) add_branches(*move, routes_[i]);
    }
  }
  const Entries entries = find_entries(stage);
  for (const Move& move : entries.icons) add_branches(move, icons);
  for (const Move& move : entries.arrivals) add_branches(move, arrivals);
  for (const Move& move : entries.one_offs) add_branches(move, one_offs);
  for (const Move& move : entries.redirects) redirects.push_back(keep(move));
  for (const Move& move : find_intrusions(stage)) intrusions.push_back(keep(move));
  add_screens();
  // What Back does to a task's root differs between releases for every app.
  back = keep({.actor = Move::Actor::own_screen,
               .step = {.kind = StepKind::back},
               .silent_on = {AppInvariant::same_on_all_releases}});
  overview = keep({.actor = Move::Actor::own_screen, .step = {.kind = StepKind::recents}});
}

const Move* Repertoire::forwarding(ComponentId id, std::size_t branch) const {
  const Moves& moves = forwardings_[id.index()];
  return moves.empty() ? nullptr : moves[branch % moves.size()];
}

ComponentId Repertoire::landing_of(const Move& move) const {
  ComponentId landing = stage_->catalog().target_of(move.target());
  for (int hop = 0; hop < kMostForwardings && !move.stays; ++hop) {
    const Move* next = forwarding(landing, move.branch);
    if (next == nullptr) break;
    landing = stage_->catalog().target_of(next->target());
  }
  return landing;
}

const Move* Repertoire::assume_start(ComponentId target) {
  Move move{.actor = Move::Actor::open_screen,
            .step = start_step({.component = target}),
            .guess = Guess::start};
  // An activity that takes other apps' intents in a task apart is seldom started from within.
  if (stage_->cast.has_filter(target) &&
      stage_->catalog()[target].launch_mode >= LaunchMode::single_task) {
    move.silent_on = {AppInvariant::back_returns_to_sender, AppInvariant::app_in_one_task};
  }
  return keep(move);
}

const Move* Repertoire::assume_request(ComponentId target) {
  return keep({.actor = Move::Actor::open_screen,
               .step = start_step({.component = target}, kAnyRequest),
               .guess = Guess::request,
               .silent_on = all_but({AppInvariant::result_delivered})});
}

const Move* Repertoire::without_forwarding(const Move& move) {
  if (forwarding(stage_->catalog().target_of(move.target()), 0) == nullptr) return &move;
  Move waiting = move;
  waiting.stays = true;
  waiting.silent_on |= all_but({AppInvariant::result_delivered});
  return keep(waiting);
}

std::optional<Move> Repertoire::move_along(const Route& route) const {
  const Catalog& catalog = stage_->catalog();
  Move move{.actor = Move::Actor::source,
            .source = catalog.target_of(route.from),
            .step = {.kind = StepKind::start, .start = route.start},
            .finishes_source = route.finishes_caller};
  Start& start = move.step.start;
  start.from = {};
  if (!is_known(route)) move.guess = start.request < 0 ? Guess::start : Guess::request;
  ComponentId& target = start.intent.component;
  if (!target && !route.to_any) target = resolve_implicit(catalog, start.intent);
  // What goes wrong with a request depends on its flags, whoever is asked.
  if (!target || target == kResolverActivity) {
    if (start.request < 0) return std::nullopt;
    target = stage_->neighbours.picker;
    move.silent_on = all_but({AppInvariant::result_delivered});
  }
  return move;
}

void Repertoire::add_forwardings(ComponentId forwarder) {
  const bool must_finish = stage_->catalog()[forwarder].no_display;
  Moves& moves = forwardings_[forwarder.index()];
  for (const Route* route : stage_->cast.routes_from(forwarder)) {
    std::optional<Move> move = move_along(*route);
    if (!move || route->to_any || !(route->finishes_caller || must_finish)) continue;
    move->finishes_source = true;
    if (moves.size() < kMostBranches) moves.push_back(keep(*move));
  }
  const ComponentId main = stage_->cast.main_screen();
  if (!moves.empty() || !main || !stage_->cast.may_start_any(forwarder)) return;
  Move guessed{.actor = Move::Actor::source,
               .source = forwarder,
               .step = start_step({.component = main}),
               .finishes_source = true,
               .guess = Guess::forward};
  // A splash screen surely leads to the main screen. Where a link leads, and with which flags, is
  // too open a guess for the invariants that turn on it.
  if (!stage_->app.has_icon(forwarder)) {
    guessed.silent_on = all_but({AppInvariant::icon_keeps_stack, AppInvariant::main_not_duplicated,
                                 AppInvariant::intent_delivered, AppInvariant::task_not_hijacked});
  }
  moves.push_back(keep(guessed));
}

void Repertoire::add_screens() {
  const Cast& cast = stage_->cast;
  std::set<std::pair<std::size_t, bool>> kinds;
  for (const ComponentId lead : cast.leads()) {
    // Apps return to their main screen with CLEAR_TOP or by finishing, not by a plain start.
    if (stage_->app.has_icon(lead) || cast.forwards(lead)) continue;
    if (kinds.emplace(cast.behaviour_of(lead), cast.has_filter(lead)).second) {
      screens.push_back(assume_start(lead));
    }
  }
  std::size_t foreign = 0;
  for (const Door& door : stage_->doors) {
    if (stage_->app.owns(door.intent.component) || door.kind == DoorKind::bare) continue;
    if (++foreign > kMostForeignScreens) break;
    screens.push_back(keep({.actor = Move::Actor::open_screen,
                            .step = start_step(door.intent),
                            .guess = Guess::start}));
  }
}

void Repertoire::add_branches(Move move, Moves& moves) {
  const ComponentId target = stage_->catalog().target_of(move.target());
  const std::size_t branches = move.stays ? 1 : forwardings_[target.index()].size();
  // It finishes without a trace.
  if (branches == 0 && stage_->catalog()[target].no_display) return;
  do {
    moves.push_back(keep(move));
  } while (++move.branch < branches);
}

}  // namespace launchcheck::apps
