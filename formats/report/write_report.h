// A report in each of the forms that `--format` names.
#pragma once

#include <cstdint>
#include <filesystem>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "formats/report/verdict.h"
#include "properties/report.h"

namespace launchcheck {

enum class ReportFormat : std::uint8_t { text, json, junit, sarif, html };

/// "text", "json" and so on, in the order of the enum.
std::vector<std::string> report_format_names();
/// Throws `InputError` for any other name.
ReportFormat report_format_named(std::string_view name);

/// What a report says beyond what the check found.
struct ReportOptions {
  bool colour = false;
  FailOn fail_on = FailOn::certain;
  /// What `save_findings` returned, or nothing if the findings were not saved.
  std::vector<std::filesystem::path> saved;
  /// What `Baseline::remove_accepted` returned.
  std::vector<Finding> accepted;
  /// The driver of `--against`, which a replay must name too.
  std::string against;
};

void write_report(std::ostream& out, const Report& report, ReportFormat format,
                  const ReportOptions& options = {});

/// Writes a `.launch` file for each finding into `folder`, which is made if need be, and returns
/// their paths in order. A finding gets the same name in every run.
std::vector<std::filesystem::path> save_findings(const Report& report,
                                                 const std::filesystem::path& folder);

}  // namespace launchcheck
