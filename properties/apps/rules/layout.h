// What `same-on-all-releases` compares.
#pragma once

#include <cstdint>

#include "engine/device.h"
#include "properties/apps/judge/checked_app.h"

namespace launchcheck::apps {

/// A hash of the app's live activities, as they are grouped and ordered in tasks. The order of the
/// tasks is left out, and so are tasks hidden from Overview, which releases discard at their
/// leisure.
enum class Layout : std::uint64_t {};

Layout layout_of(const CheckedApp& app, const Device& device);
/// The same for where the instances of one activity are: in which root's task, and how high.
Layout layout_of(const Device& device, ComponentId component);

}  // namespace launchcheck::apps
