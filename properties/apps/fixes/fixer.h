#pragma once

#include <vector>

#include "properties/apps/findings/survey.h"
#include "properties/report.h"

namespace launchcheck::apps {

/// For each of `faults`, which `survey` found in `declared` with `options`, the changes after which
/// a fresh check no longer has it, those that bring the fewest new findings first.
std::vector<std::vector<Fix>> find_fixes(const Declarations& declared,
                                         const AppCheckOptions& options, const Survey& survey,
                                         const std::vector<Fault>& faults);

}  // namespace launchcheck::apps
