#pragma once

#include <vector>

#include "engine/packages/catalog.h"

namespace launchcheck::apps {

/// App invariants speak of the first app that is declared.
inline constexpr AppId kCheckedApp{kBuiltInApps};

/// What the rules need to know of the checked app's manifest.
class CheckedApp {
 public:
  /// `catalog` must have an app, and outlive this.
  explicit CheckedApp(const Catalog& catalog);

  [[nodiscard]] const Catalog& catalog() const { return *catalog_; }
  [[nodiscard]] bool owns(ComponentId id) const { return id && catalog()[id].app == kCheckedApp; }
  /// Whether the activity belongs to an app of another uid.
  [[nodiscard]] bool is_foreign(ComponentId id) const;
  /// Whether one of the app's icons opens this activity, directly or through an alias.
  [[nodiscard]] bool has_icon(ComponentId id) const { return id && has_icon_[id.index()]; }
  /// The affinity of the app's ordinary screens.
  [[nodiscard]] Symbol usual_affinity() const { return usual_affinity_; }
  /// Whether the activity asks for a task apart from the app's usual one, by name.
  [[nodiscard]] bool has_own_affinity(ComponentId id) const;

 private:
  const Catalog* catalog_;
  std::vector<bool> has_icon_;
  Symbol usual_affinity_;
};

}  // namespace launchcheck::apps
