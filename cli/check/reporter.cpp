#include "cli/check/reporter.h"

#include <fmt/core.h>

#include <filesystem>
#include <sstream>

#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

namespace fs = std::filesystem;

enum class Destination : std::uint8_t { file, folder };

/// Refuses a path that could plainly never be written, or that is one of the checked files.
void vet_destination(const Arguments& arguments, std::string_view option, Destination kind) {
  const std::optional<std::string> path = arguments.text(option);
  if (!path) return;
  const auto refuse = [&](std::string_view why) {
    throw InputError({.file = *path}, fmt::format("{} {}", option, why));
  };
  if (path->empty()) throw InputError(fmt::format("{} needs a path", option));
  std::error_code ignored;
  if (kind == Destination::file && fs::is_directory(*path, ignored)) {
    refuse("needs a file, and this is a folder");
  }
  for (const std::string& app : arguments.operands()) {
    if (kind == Destination::file && fs::equivalent(app, *path, ignored)) {
      refuse("would overwrite an app that is being checked");
    }
  }
  fs::path folder = kind == Destination::folder ? fs::path(*path) : fs::path(*path).parent_path();
  while (folder.has_relative_path() && !fs::exists(folder, ignored)) folder = folder.parent_path();
  if (!folder.empty() && !fs::is_directory(folder, ignored)) {
    refuse("needs a folder where there is a file");
  }
}

}  // namespace

CheckReporter::CheckReporter(const Arguments& arguments, Console& console)
    : arguments_(arguments),
      console_(console),
      format_(report_format_named(arguments.text("--format").value_or("text"))),
      options_{.colour = console.colour && !arguments.has("--output"),
               .fail_on = fail_on_named(arguments.text("--fail-on").value_or("certain"))} {
  vet_destination(arguments, "--output", Destination::file);
  vet_destination(arguments, "--write-baseline", Destination::file);
  vet_destination(arguments, "--save", Destination::folder);
  if (const auto file = arguments.text("--baseline")) baseline_ = Baseline::read(*file);
}

ExitCode CheckReporter::publish(Report report) {
  try {
    apply_baselines(report);
    write_files(report);
  } catch (const InputError&) {
    // A long run's findings must outlast a full disk.
    write_report(console_.out, report, format_, options_);
    throw;
  }
  if (!arguments_.has("--output")) write_report(console_.out, report, format_, options_);
  return fails(report, options_.fail_on) ? ExitCode::findings : ExitCode::success;
}

void CheckReporter::apply_baselines(Report& report) {
  if (const auto file = arguments_.text("--write-baseline")) {
    if (report.stopped_by == StopReason::interrupted) {
      console_.notice("the baseline was not written, since the check was interrupted");
    } else {
      baseline_.emplace(report).write(*file);
    }
  }
  if (baseline_) options_.accepted = baseline_->remove_accepted(report);
}

void CheckReporter::write_files(const Report& report) {
  if (const auto folder = arguments_.text("--save")) {
    options_.saved = save_findings(report, *folder);
  }
  if (const auto file = arguments_.text("--output")) {
    std::ostringstream text;
    write_report(text, report, format_, options_);
    write_file_atomically(*file, text.str());
    const std::size_t count = report.findings.size();
    console_.notice(fmt::format("wrote {} finding{} to {}", count, count == 1 ? "" : "s", *file));
  }
}

}  // namespace launchcheck
