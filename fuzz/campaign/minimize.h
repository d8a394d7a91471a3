#pragma once

#include <string>

#include "fuzz/campaign/context.h"

namespace launchcheck::fuzz {

/// Whether the corpus has doubled since it was last minimised.
bool needs_minimizing(const Folder& folder, const std::string& target);

/// Removes the corpus entries that add no coverage. If anything is in doubt, or another job is at
/// it, it removes none. Entries that crash the fuzzer are left in `area` as failing inputs.
void minimize(Context& context, const Fuzzer& fuzzer, const Area& area,
              const StopCondition& should_stop);

}  // namespace launchcheck::fuzz
