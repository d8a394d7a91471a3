#pragma once

#include <vector>

#include "properties/scenario.h"

namespace launchcheck::apps {

/// The other apps' activities that take part in a check.
struct Neighbours {
  bool any_declared = false;
  /// Icons of declared apps, which send whatever the checked app accepts.
  std::vector<ComponentId> senders;
  /// Activities of declared apps that name one of the checked app's affinities.
  std::vector<ComponentId> rivals;

  // These are generated.

  ComponentId caller;   ///< Starts exported activities. None if there are `senders`.
  ComponentId browser;  ///< Sends links with NEW_TASK. Likewise.
  ComponentId picker;   ///< Stands for any app that is asked for a result.
  /// Icons that copy the app's affinities, unless another app is declared.
  std::vector<ComponentId> lookalikes;

  /// Whether it is one of the generated activities that stand for any well-behaved app.
  [[nodiscard]] bool is_stand_in(ComponentId id) const {
    return id && (id == caller || id == browser || id == picker);
  }
};

/// Installs the generated apps after the declared ones, whose ids stay.
Neighbours add_neighbours(Catalog& catalog);

/// An app's first enabled icon, if it has one.
ComponentId first_icon_of(const Catalog& catalog, AppId app);

}  // namespace launchcheck::apps
