// A finding with all that a reader needs to see it happen, worked out once for every format.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "formats/report/write_report.h"
#include "formats/trace/trace.h"
#include "properties/report.h"

namespace launchcheck {

/// The scenario as it plays on the levels where it ends alike.
struct Playthrough {
  ApiLevels levels;
  std::vector<TracedStep> steps;  ///< On the newest of `levels`. Never empty.
};

struct Account {
  const Finding& finding;
  std::string scenario;  ///< The text of its `.launch` file.
  /// The first is the scenario's own. There are none if it has no steps.
  std::vector<Playthrough> playthroughs;
  std::filesystem::path saved;  ///< Empty unless it was saved.
  std::string replay;           ///< A shell command, with the scenario in it unless that was saved.
  std::vector<std::string> adb;
};

/// One for each of the report's findings, to which they refer.
std::vector<Account> accounts_of(const Report& report, const ReportOptions& options);

}  // namespace launchcheck
