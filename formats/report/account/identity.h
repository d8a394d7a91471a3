// What a finding is known by from one run, and one release, to the next.
#pragma once

#include <string>

#include "properties/report.h"

namespace launchcheck {

/// 16 hexadecimal digits, made from the invariant and the cause alone.
std::string fingerprint_of(const Finding& finding);

/// "icon-keeps-stack-1f3a9c02": safe as a file name and as an HTML id.
std::string file_stem_of(const Finding& finding);

}  // namespace launchcheck
