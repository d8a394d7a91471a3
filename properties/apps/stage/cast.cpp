#include "properties/apps/stage/cast.h"

#include <algorithm>
#include <array>
#include <bit>
#include <map>
#include <set>
#include <string_view>
#include <tuple>

#include "engine/packages/resolver.h"
#include "properties/apps/stage/traits.h"

namespace launchcheck::apps {
namespace {

/// What developers call an activity that only forwards. A manifest has no attribute for that.
constexpr auto kForwarderWords =
    std::to_array<std::string_view>({"Bridge", "Callback", "Dispatcher", "IntentReceiver",
                                     "Launcher", "Redirect", "Router", "Splash", "Trampoline"});
/// So many affinities that several activities share are told apart; the rest count as alike.
constexpr std::size_t kMostSharedAffinities = 8;

constexpr unsigned kIconBit = 1U << 7U;

constexpr unsigned kAliasShift = 8;

constexpr unsigned bit_of(DoorKind kind) { return 1U << static_cast<unsigned>(kind); }

bool name_has(const Catalog& catalog, ComponentId id, std::string_view word) {
  return simple_name(catalog, id).find(word) != std::string_view::npos;
}

unsigned trait_bits(const CheckedApp& app, ComponentId id) {
  unsigned bits = 0;
  for (const TraitInfo& info : all_traits()) {
    bits = (bits << 1U) | (has_trait(app, id, info.trait) ? 1U : 0U);
  }
  return bits;
}

std::set<Symbol> shared_affinities(const Catalog& catalog) {
  std::set<Symbol> seen;
  std::set<Symbol> shared;
  for (const ActivityInfo& activity : catalog.activities) {
    if (activity.target || seen.insert(activity.task_affinity).second) continue;
    if (activity.app != kCheckedApp || shared.size() < kMostSharedAffinities) {
      shared.insert(activity.task_affinity);
    }
  }
  return shared;
}

}  // namespace

std::string_view simple_name(const Catalog& catalog, ComponentId id) {
  const std::string_view name = catalog.names[catalog[id].name];
  return name.substr(name.rfind('.') + 1);
}

Cast::Cast(const Declarations& declared, const CheckedApp& app, std::span<const Door> doors,
           const Neighbours& neighbours)
    : roles_(declared.catalog.activities.size()) {
  for (std::size_t i = 0; i < roles_.size(); ++i) {
    const ComponentId id(i);
    if (app.owns(id) && !declared.catalog[id].target) activities_.push_back(id);
  }
  note_doors(app, doors);
  std::erase_if(activities_, [&](ComponentId id) {
    return !declared.catalog[id].enabled && role(id).doors == 0;
  });
  note_routes(declared, app);
  find_forwarders(app);
  guess_main_screen(app);
  // Whoever declares another app wants to know what any screen can do with it.
  if (!neighbours.any_declared) close_dialogs(app);
  group_twins(app);
}

void Cast::note_doors(const CheckedApp& app, std::span<const Door> doors) {
  const Catalog& catalog = app.catalog();
  const auto note = [&](ComponentId id, unsigned bit) {
    roles_[catalog.target_of(id).index()].doors |= catalog[id].target ? bit << kAliasShift : bit;
  };
  for (const Door& door : doors) {
    const ComponentId id = door.intent.component;
    note(id, bit_of(door.kind));
    if (door.kind != DoorKind::bare) roles_[catalog.target_of(id).index()].has_filter = true;
  }
  for (std::size_t i = 0; i < roles_.size(); ++i) {
    const ComponentId id(i);
    if (catalog[id].launcher && catalog[id].enabled) note(id, kIconBit);
  }
}

void Cast::note_routes(const Declarations& declared, const CheckedApp& app) {
  const Catalog& catalog = declared.catalog;
  bool open = std::ranges::find(declared.fully_routed, kCheckedApp) == declared.fully_routed.end();
  for (const Route& route : declared.routes) {
    const Intent& intent = route.start.intent;
    Role* source = app.owns(route.from) ? &roles_[catalog.target_of(route.from).index()] : nullptr;
    if (route.to_any) {
      if (source != nullptr) source->may_start_any = true;
      open = open || (route.app == kCheckedApp && !route.from);
    } else if (const ComponentId target =
                   intent.component ? intent.component : resolve_implicit(catalog, intent)) {
      roles_[catalog.target_of(target).index()].in_a_route = true;
    }
    if (source == nullptr) continue;
    source->routes.push_back(&route);
    source->in_a_route = source->in_a_route || !route.to_any;
  }
  for (const ComponentId id : activities_) roles_[id.index()].may_start_any |= open;
}

void Cast::find_forwarders(const CheckedApp& app) {
  const Catalog& catalog = app.catalog();
  for (const ComponentId id : activities_) {
    Role& role = roles_[id.index()];
    const auto finishing = std::ranges::count_if(role.routes, &Route::finishes_caller);
    const bool is_way_in = role.has_filter || app.has_icon(id);
    const bool always_finishes = finishing > 0 && finishing == std::ssize(role.routes);
    const bool named_so = std::ranges::any_of(
        kForwarderWords, [&](std::string_view word) { return name_has(catalog, id, word); });
    const bool may_finish = finishing > 0 || (role.routes.empty() && role.may_start_any);
    role.forwards =
        catalog[id].no_display || (is_way_in && always_finishes) || (named_so && may_finish);
  }
}

void Cast::guess_main_screen(const CheckedApp& app) {
  const Catalog& catalog = app.catalog();
  const auto likelihood = [&](ComponentId id) {
    const ActivityInfo& activity = catalog[id];
    const bool is_named_so = name_has(catalog, id, "Main") || name_has(catalog, id, "Home");
    const bool is_ordinary = !app.has_own_affinity(id) && !activity.exclude_from_recents &&
                             !activity.no_history &&
                             activity.document_launch_mode == DocumentLaunchMode::none;
    const bool is_reused = activity.launch_mode != LaunchMode::standard;
    const bool is_hub = (role(id).doors & (bit_of(DoorKind::link) | bit_of(DoorKind::bare))) != 0;
    return std::tuple(!forwards(id), app.has_icon(id), is_named_so, is_ordinary,
                      is_reused && is_hub);
  };
  const auto best = std::ranges::max_element(activities_, {}, likelihood);
  if (best != activities_.end() && !forwards(*best)) main_screen_ = *best;
}

/// An activity that leaves no trace at all is a dialog, which is not assumed to lead anywhere.
void Cast::close_dialogs(const CheckedApp& app) {
  for (const ComponentId id : activities_) {
    const ActivityInfo& activity = app.catalog()[id];
    Role& role = roles_[id.index()];
    if (activity.no_history && activity.exclude_from_recents && !role.forwards &&
        !app.has_icon(id) && role.routes.empty()) {
      role.may_start_any = false;
    }
  }
}

void Cast::group_twins(const CheckedApp& app) {
  const Catalog& catalog = app.catalog();
  const std::set<Symbol> shared = shared_affinities(catalog);
  std::map<std::tuple<unsigned, Symbol>, std::size_t> behaviours;
  std::map<std::tuple<std::size_t, unsigned, bool, bool, Symbol, ComponentId>, std::size_t> sets;
  twins_.emplace_back();  // For activities that are not in the cast.
  for (const ComponentId id : activities_) {
    Role& role = roles_[id.index()];
    const Symbol affinity = catalog[id].task_affinity;
    const std::tuple attributes(trait_bits(app, id),
                                shared.contains(affinity) ? affinity : Symbol{});
    role.behaviour = behaviours.emplace(attributes, behaviours.size()).first->second;
    const bool unique = role.in_a_route || id == main_screen_;
    const std::tuple key(role.behaviour, role.doors, role.forwards, role.may_start_any,
                         catalog[id].permission, unique ? id : ComponentId{});
    const auto [found, is_new] = sets.emplace(key, twins_.size());
    if (is_new) {
      twins_.emplace_back();
      leads_.push_back(id);
    }
    role.twins = found->second;
    twins_[role.twins].push_back(id);
  }
  std::ranges::stable_sort(leads_, {},
                           [&](ComponentId id) { return std::popcount(trait_bits(app, id)); });
}

}  // namespace launchcheck::apps
