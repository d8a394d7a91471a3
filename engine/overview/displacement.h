#pragma once

#include <span>

#include "engine/state/system.h"

namespace launchcheck {

/// The entries of Overview that make way when the unlisted `task` is added. The span lasts until
/// the next call.
std::span<const TaskId> entries_displaced_by(System& sys, const Task& task);

}  // namespace launchcheck
