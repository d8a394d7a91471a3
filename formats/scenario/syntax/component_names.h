#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "engine/packages/catalog.h"

namespace launchcheck::syntax {

/// What follows a class name's last dot.
std::string_view simple_name(std::string_view class_name);

/// The names by which a scenario can mean each app and component of a catalog.
class ComponentNames {
 public:
  /// How well a name fits a component, best first.
  enum class Fit : std::uint8_t { whole, simple, nested, built_in };

  struct Match {
    ComponentId component;  ///< None if nothing has the name.
    ComponentId rival;      ///< Another that it fits as well.
    Fit fit = Fit::built_in;

    [[nodiscard]] ComponentId if_unique() const { return rival ? ComponentId{} : component; }
  };

  /// Learns whatever has been installed since the last call.
  void update(const Catalog& catalog);

  [[nodiscard]] AppId find_app(const std::string& package) const;
  /// Searches `app`, or with none all apps.
  [[nodiscard]] Match find(AppId app, std::string name) const;
  /// Every name that `find` knows for `app`.
  [[nodiscard]] std::vector<std::string_view> names_in(AppId app) const;

 private:
  void offer(AppId app, std::string_view name, ComponentId component, Fit fit);

  std::map<std::string, AppId> apps_;
  std::map<std::pair<AppId, std::string>, Match> matches_;
  std::size_t apps_known_ = 0;
  std::size_t components_known_ = 0;
};

}  // namespace launchcheck::syntax
