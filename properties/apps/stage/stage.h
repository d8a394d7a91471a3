#pragma once

#include <utility>
#include <vector>

#include "properties/apps/judge/checked_app.h"
#include "properties/apps/stage/cast.h"
#include "properties/apps/stage/doors.h"
#include "properties/apps/stage/neighbours.h"
#include "properties/scenario.h"

namespace launchcheck::apps {

/// The checked app among its neighbours, with what is known of it on every release.
struct Stage {
  /// `checked` must declare an app. Its ids stay valid here.
  explicit Stage(Declarations checked)
      : declared(std::move(checked)),
        doors(find_doors(declared.catalog)),
        neighbours(add_neighbours(declared.catalog)),
        app(declared.catalog),
        cast(declared, app, doors, neighbours) {}
  // Its parts point at each other.
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;

  [[nodiscard]] const Catalog& catalog() const { return declared.catalog; }

  Declarations declared;
  std::vector<Door> doors;
  Neighbours neighbours;
  CheckedApp app;
  Cast cast;
};

}  // namespace launchcheck::apps
