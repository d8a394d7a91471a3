#pragma once

#include <cstdint>
#include <vector>

#include "engine/packages/catalog.h"

namespace launchcheck::apps {

/// Who uses a way into an app, which decides the flags that they send.
enum class DoorKind : std::uint8_t {
  link,
  share,
  signal,  ///< Any other action: a notification, a widget, a shortcut, the system.
  picker,  ///< Does a job inside its caller's task, such as PICK or APPWIDGET_CONFIGURE.
  bare,    ///< Exported with no filter but MAIN, and no icon.
};

/// A way into an app other than an icon.
struct Door {
  DoorKind kind = DoorKind::signal;
  /// One that the filter accepts. It names its activity, so that no chooser comes between.
  Intent intent;
};

/// One door of each kind for each exported activity or alias, of every declared app.
std::vector<Door> find_doors(Catalog& catalog);

}  // namespace launchcheck::apps
