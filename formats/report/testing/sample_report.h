#pragma once

#include <string>

#include "formats/report/write_report.h"
#include "properties/report.h"

namespace launchcheck {

/// Markup, a terminal escape, shell syntax and a byte that is not UTF-8.
inline constexpr const char* kHostileName =
    "</script><img src=x onerror=alert(1)>]]>&{0}[a](b)\x1b[2J'$(id)\xff";

/// A finding of `invariant` with this scenario, on all of its levels.
Finding finding_with(const std::string& invariant, const std::string& scenario);

/// An app's check with a certain finding that has a fix, and a possible one.
Report sample_report();

/// The same with `kHostileName` in every place that a user's text can reach.
Report hostile_report();

std::string report_as(ReportFormat format, const Report& report, const ReportOptions& options = {});

}  // namespace launchcheck
