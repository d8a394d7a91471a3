#pragma once

#include <string_view>

#include "fuzz/harness/target.h"
#include "properties/invariants/invariant.h"

namespace launchcheck::fuzz {

/// Which violations are findings.
using Reportable = bool (*)(const Violation&);
inline bool is_unexplained(const Violation& violation) { return !violation.known_break; }

/// Plays an entry against every invariant, and throws `Failure` for the first finding.
void play_entry(std::string_view text, Reportable reportable = is_unexplained);

/// For an entry that fails: the shrunk scenario, with expectations that state what happened.
ShrunkFailure shrink_entry(std::string_view text, Reportable reportable = is_unexplained);

}  // namespace launchcheck::fuzz
