// One function for each `ReportFormat`. docs/reports.md describes what they give.
#pragma once

#include <string>

#include "formats/report/account/account.h"
#include "formats/report/write_report.h"
#include "properties/report.h"

namespace launchcheck {

std::string text_report(const Report& report, const ReportOptions& options);
std::string json_report(const Report& report, const ReportOptions& options);
std::string junit_report(const Report& report, const ReportOptions& options);
std::string sarif_report(const Report& report, const ReportOptions& options);
std::string html_report(const Report& report, const ReportOptions& options);

/// One finding of the text report.
std::string finding_as_text(const Account& account, bool colour);

}  // namespace launchcheck
