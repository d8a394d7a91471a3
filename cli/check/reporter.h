#pragma once

#include <optional>

#include "cli/frame/command.h"
#include "formats/report/baseline.h"
#include "formats/report/write_report.h"

namespace launchcheck {

/// Does with a report what `--format`, `--output`, `--save`, `--fail-on` and the baseline options
/// say. Make it before the check, so that a bad option is refused before any time is spent.
class CheckReporter {
 public:
  CheckReporter(const Arguments& arguments, Console& console);

  ExitCode publish(Report report);

  ReportOptions& options() { return options_; }

 private:
  void apply_baselines(Report& report);
  void write_files(const Report& report);

  const Arguments& arguments_;
  Console& console_;
  ReportFormat format_;
  ReportOptions options_;
  std::optional<Baseline> baseline_;
};

}  // namespace launchcheck
