#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "properties/apps/judge/checked_app.h"
#include "properties/apps/stage/doors.h"
#include "properties/apps/stage/neighbours.h"
#include "properties/scenario.h"

namespace launchcheck::apps {

/// The part that each of the checked app's activities plays. Ids are never aliases.
class Cast {
 public:
  /// `declared` must outlive it.
  Cast(const Declarations& declared, const CheckedApp& app, std::span<const Door> doors,
       const Neighbours& neighbours);

  /// The declared and extracted routes that begin at the activity.
  [[nodiscard]] std::span<const Route* const> routes_from(ComponentId id) const {
    return role(id).routes;
  }
  /// Whether it may make starts that no route lists.
  [[nodiscard]] bool may_start_any(ComponentId id) const { return role(id).may_start_any; }
  /// Whether it hands on what it is sent and finishes, as a splash screen does.
  [[nodiscard]] bool forwards(ComponentId id) const { return role(id).forwards; }
  /// Whether an intent filter lets other apps start it.
  [[nodiscard]] bool has_filter(ComponentId id) const { return role(id).has_filter; }
  /// The best guess at where forwarders lead. None if every activity forwards.
  [[nodiscard]] ComponentId main_screen() const { return main_screen_; }

  /// Activities that nothing in the manifest or the routes tells apart, itself included.
  [[nodiscard]] std::span<const ComponentId> twins_of(ComponentId id) const {
    return twins_[role(id).twins];
  }
  /// One of each set of twins, those with the fewest traits first.
  [[nodiscard]] const std::vector<ComponentId>& leads() const { return leads_; }
  /// Equal for activities with the same launch attributes, whatever their doors and routes.
  [[nodiscard]] std::size_t behaviour_of(ComponentId id) const { return role(id).behaviour; }

 private:
  struct Role {
    std::vector<const Route*> routes;
    unsigned doors = 0;  ///< A bit for each kind of door or icon, direct or through an alias.
    std::size_t behaviour = 0;
    std::size_t twins = 0;
    bool has_filter = false;
    bool in_a_route = false;
    bool may_start_any = false;
    bool forwards = false;
  };

  [[nodiscard]] const Role& role(ComponentId id) const { return roles_[id.index()]; }

  void note_doors(const CheckedApp& app, std::span<const Door> doors);
  void note_routes(const Declarations& declared, const CheckedApp& app);
  void find_forwarders(const CheckedApp& app);
  void guess_main_screen(const CheckedApp& app);
  void close_dialogs(const CheckedApp& app);
  void group_twins(const CheckedApp& app);

  std::vector<ComponentId> activities_;  ///< The app's enabled ones.
  std::vector<Role> roles_;
  std::vector<std::vector<ComponentId>> twins_;
  std::vector<ComponentId> leads_;
  ComponentId main_screen_;
};

/// Whether the route's target and flags are known.
inline bool is_known(const Route& route) {
  return !route.to_any && route.origin != RouteOrigin::assumed;
}

/// The class name without its package.
std::string_view simple_name(const Catalog& catalog, ComponentId id);

}  // namespace launchcheck::apps
