#pragma once

#include <string>
#include <vector>

#include "properties/report.h"

namespace launchcheck {

/// Shell lines that reproduce a finding on a device that has only the `installed` apps. What must
/// be done by hand is a comment. Empty if the finding needs an app or a call that the shell lacks.
std::vector<std::string> adb_commands(const Finding& finding, const Declarations& installed);

}  // namespace launchcheck
