#include "properties/apps/moves/entries.h"

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <utility>

#include "engine/packages/resolver.h"

namespace launchcheck::apps {
namespace {

/// Two, since icons that are alike can get in each other's way.
constexpr std::size_t kIconsPerTwinSet = 2;

Intent with_flags(Intent intent, Flags flags) {
  intent.flags.add(flags);
  return intent;
}

/// Opens another app's activity, by its icon if it has one.
Step approach_to(const Catalog& catalog, ComponentId id) {
  return catalog[id].launcher ? tap_step(id) : shell_step({.component = id});
}

Move sent_by(const Catalog& catalog, ComponentId sender, const Step& step) {
  return {.approach = approach_to(catalog, sender),
          .actor = Move::Actor::source,
          .source = catalog.target_of(sender),
          .step = step};
}

class EntryFinder {
 public:
  explicit EntryFinder(const Stage& stage) : stage_(stage), catalog_(stage.catalog()) {}

  Entries find() {
    add_icons();
    for (const Route& route : stage_.declared.routes) add_route(route);
    std::multimap<ComponentId, const Door*> doors;
    for (const Door& door : stage_.doors) {
      doors.emplace(catalog_.target_of(door.intent.component), &door);
    }
    for (const ComponentId lead : stage_.cast.leads()) {
      const auto [first, last] = doors.equal_range(lead);
      std::for_each(first, last, [&](const auto& entry) { add_door(*entry.second); });
    }
    if (!entries_.icons.empty()) add_store(entries_.icons.front().target());
    return std::move(entries_);
  }

 private:
  void add_icons() {
    std::map<ComponentId, std::size_t> taken;
    for (std::size_t i = 0; i < catalog_.activities.size(); ++i) {
      const ComponentId id(i);
      if (!stage_.app.owns(id) || !catalog_[id].launcher || !catalog_[id].enabled) continue;
      const ComponentId lead = stage_.cast.twins_of(catalog_.target_of(id)).front();
      if (++taken[lead] <= kIconsPerTwinSet) entries_.icons.push_back({.step = tap_step(id)});
    }
  }

  /// A store's Open button sends the launcher's intent with a package name added. Leaving out the
  /// category stands for that difference.
  void add_store(ComponentId icon) {
    const Step open =
        start_step({.component = icon, .flags = Flag::new_task, .action = symbols::kActionMain});
    const auto& senders = stage_.neighbours.senders;
    Move move =
        sent_by(catalog_, senders.empty() ? stage_.neighbours.caller : senders.front(), open);
    move.guess = Guess::store;
    move.silent_on = all_but({AppInvariant::main_not_duplicated});
    entries_.arrivals.push_back(move);
  }

  /// A route from a service, a notification or another app.
  void add_route(const Route& route) {
    if (route.to_any || stage_.app.owns(route.from)) return;
    Step step{.kind = StepKind::start, .start = route.start};
    Intent& intent = step.start.intent;
    if (!intent.component) intent.component = resolve_implicit(catalog_, intent);
    if (!stage_.app.owns(intent.component)) return;
    Move move = route.from ? sent_by(catalog_, route.from, step) : as_notification(route.app, step);
    move.finishes_source = route.from && route.finishes_caller;
    if (!is_known(route)) move.guess = Guess::outside_start;
    // A bare intent for the main screen only means to bring the app back.
    if (!intent.action && !intent.data &&
        stage_.app.has_icon(catalog_.target_of(intent.component))) {
      move.silent_on.insert(AppInvariant::intent_delivered);
    }
    entries_.arrivals.push_back(move);
  }

  [[nodiscard]] Move as_notification(AppId app, Step step) const {
    const ActivityInfo& target = catalog_[step.start.intent.component];
    step.start.request = kNoRequest;
    if (target.exported && !target.permission) return {.step = shell_step(step.start.intent)};
    step.start.intent.flags.add(Flag::new_task);
    step.start.from = {.kind = Caller::Kind::app, .app = app};
    step.start.options.sender = Caller{.kind = Caller::Kind::shell};
    return {.step = step};
  }

  void add_door(const Door& door) {
    const std::size_t first_arrival = entries_.arrivals.size();

    if (stage_.neighbours.senders.empty()) {
      add_usual_senders(door);
    } else {
      add_declared_senders(door);
    }
    const auto arrivals = std::span(entries_.arrivals).subspan(first_arrival);
    if (door.kind == DoorKind::bare) {
      for (Move& move : arrivals) move.guess = Guess::outside_start;
    }
    // The last arrival of a link is the one with NEW_TASK, as a browser sends it.
    if (door.kind == DoorKind::link) entries_.redirects.push_back(arrivals.back());
  }

  /// A declared neighbour may send anything.
  void add_declared_senders(const Door& door) {
    for (const ComponentId sender : stage_.neighbours.senders) {
      arrive(sender, door.intent);
      if (door.kind != DoorKind::bare) arrive(sender, with_flags(door.intent, Flag::new_task));
      if (door.kind == DoorKind::share) {
        share_as_document(sender, door);
      } else if (door.kind != DoorKind::link) {
        request(sender, door);
      }
    }
    if (door.kind == DoorKind::signal) notify(door);
  }

  /// Generated neighbours send only what apps usually send through such a door.
  void add_usual_senders(const Door& door) {
    const ComponentId caller = stage_.neighbours.caller;
    const bool is_content = door.kind == DoorKind::link || door.kind == DoorKind::share;
    if (door.kind == DoorKind::signal) notify(door);
    // A picker belongs in its caller's task, even if it is also the app's main screen.
    arrive(caller, door.intent).silent_on.set(AppInvariant::app_in_one_task, !is_content);
    if (is_content) {
      const ComponentId sender = door.kind == DoorKind::link ? stage_.neighbours.browser : caller;
      // A sender that asks for the app's own task expects Back to lead through it.
      arrive(sender, with_flags(door.intent, Flag::new_task))
          .silent_on.insert(AppInvariant::back_returns_to_sender);
    }

    if (door.kind == DoorKind::share) share_as_document(caller, door);
    if (!is_content) request(caller, door);
  }

  Move& arrive(ComponentId sender, const Intent& intent) {
    return entries_.arrivals.emplace_back(sent_by(catalog_, sender, start_step(intent)));
  }

  void notify(const Door& door) { entries_.arrivals.push_back({.step = shell_step(door.intent)}); }

  void request(ComponentId sender, const Door& door) {
    Move move = sent_by(catalog_, sender, start_step(door.intent, kAnyRequest));
    move.stays = true;
    const bool is_unlikely = door.kind == DoorKind::signal && stage_.neighbours.is_stand_in(sender);
    if (is_unlikely || door.kind == DoorKind::bare) move.guess = Guess::request;
    move.silent_on = all_but({AppInvariant::result_delivered});
    entries_.one_offs.push_back(move);
  }

  /// The flags that browsers and ShareCompat put on a share.
  void share_as_document(ComponentId sender, const Door& door) {
    const Intent intent = with_flags(door.intent, Flag::new_document | Flag::multiple_task);
    Move move = sent_by(catalog_, sender, start_step(intent));
    move.silent_on = all_but({AppInvariant::stack_bounded});
    entries_.one_offs.push_back(move);
  }

  const Stage& stage_;
  const Catalog& catalog_;
  Entries entries_;
};

}  // namespace

Entries find_entries(const Stage& stage) { return EntryFinder(stage).find(); }

std::vector<Move> find_intrusions(const Stage& stage) {
  const Catalog& catalog = stage.catalog();
  std::vector<Move> moves;
  moves.reserve(stage.neighbours.lookalikes.size());
  for (const ComponentId lookalike : stage.neighbours.lookalikes) {
    moves.push_back({.step = tap_step(lookalike), .guess = Guess::lookalike});
  }
  for (const ComponentId rival : stage.neighbours.rivals) {
    if (catalog[rival].launcher) moves.push_back({.step = tap_step(rival)});
    for (const Door& door : stage.doors) {
      if (door.intent.component != rival) continue;
      const Guess guess = door.kind == DoorKind::bare ? Guess::outside_start : Guess::none;
      moves.push_back({.step = shell_step(door.intent), .guess = guess});
    }
    const ComponentId icon = first_icon_of(catalog, catalog[rival].app);
    if (!icon || icon == rival) continue;
    for (const Flags flags : {Flags(), Flags(Flag::new_task)}) {
      moves.push_back(sent_by(catalog, icon, start_step({.component = rival, .flags = flags})));
      moves.back().guess = Guess::start;
    }
  }
  for (const Route& route : stage.declared.routes) {
    const auto& rivals = stage.neighbours.rivals;
    if (!is_known(route) || !route.from || stage.app.owns(route.from) ||
        std::ranges::find(rivals, route.start.intent.component) == rivals.end()) {
      continue;
    }
    moves.push_back(sent_by(catalog, route.from, {.kind = StepKind::start, .start = route.start}));
  }
  for (Move& move : moves) move.silent_on = all_but({AppInvariant::task_not_hijacked});
  return moves;
}

}  // namespace launchcheck::apps
