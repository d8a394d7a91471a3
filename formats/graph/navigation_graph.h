// Draws apps' activities as nodes and their routes as edges.
#pragma once

#include <string>

#include "properties/scenario.h"

namespace launchcheck {

/// A whole Graphviz file.
std::string navigation_dot(const Declarations& declared);

/// One `<svg>` element for an HTML page, with no script and no outside reference. Its lines and
/// text take the page's `color`. Empty if there is no route to draw.
std::string navigation_svg(const Declarations& declared);

}  // namespace launchcheck
