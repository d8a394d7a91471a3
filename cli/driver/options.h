// The options of the commands that talk to a driver, or are one.
#pragma once

#include "cli/frame/command.h"
#include "formats/driver/driver.h"

namespace launchcheck {

/// Empty without `--api`.
ApiLevels levels_asked_for(const Arguments& arguments, const Console& console);
/// Throws `InputError` unless there is exactly one.
ApiLevel only_level(const ApiLevels& levels);

/// `--timeout`, which goes with `--against`.
Option timeout_option();
DriverOptions driver_options(const Arguments& arguments, const std::atomic<bool>* stop);

}  // namespace launchcheck
