#include "fuzz/triage/triage.h"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "formats/text/escape.h"
#include "fuzz/harness/protocol.h"
#include "fuzz/triage/reduce.h"
#include "fuzz/worker/output.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kScenarioFile = "scenario.launch";
constexpr Seconds kCuttingBudget{15};
/// For libFuzzer's own start, symbols and the scenario shrinker, on top of the input's time limit.
constexpr std::chrono::seconds kReplayAllowance{120};

}  // namespace

Triage::Triage(Context& context, const Fuzzer& fuzzer, const Area& area)
    : context_(&context), fuzzer_(&fuzzer), scratch_(area.root / "candidate") {}

CallSettings Triage::settings_for(const std::string& api) const {
  return {api, context_->options().timeout};
}

Triage::Replayed Triage::run(const Invocation& invocation) const {
  const Seconds limit = context_->elapsed() + context_->options().timeout + kReplayAllowance;
  FuzzerOutput output;
  const Ending ending = run_process(
      invocation, [&](std::string_view line) { output.take(line); },
      [&] { return context_->stopping() || context_->elapsed() > limit; });
  const std::string report = output.report();
  return {ending, report, ending.stopped ? std::nullopt : diagnose(report, fuzzer_->target)};
}

Triage::Replayed Triage::replay(std::string_view input, const CallSettings& settings,
                                Symbols symbols) const {
  if (!(std::ofstream(scratch_, std::ios::binary) << input << std::flush)) {
    throw std::system_error(errno, std::generic_category(), "cannot write " + scratch_.string());
  }
  return run(replay_invocation(*fuzzer_, settings, scratch_, symbols));
}

std::string Triage::replay_command(const StoredFinding& finding) const {
  return fmt::format(
      "{}{} -timeout={} {}",
      finding.api.empty() ? "" : fmt::format("{}={} ", kApiVariable, quote_for_shell(finding.api)),
      quote_for_shell(fuzzer_->program.string()), context_->options().timeout.count(),
      finding.shrunk.empty() ? kInputFile : finding.shrunk);
}

void Triage::sort(const fs::path& file, const std::string& report) {
  const std::optional<std::string> input = read_if_present(file);
  if (!input) return;
  context_->workspace().set_aside(fuzzer_->target, *input);
  const std::optional<Diagnosis> first = diagnose(report, fuzzer_->target);
  if (first && sorted_signatures_.contains(first->signature)) {
    fs::remove(file);
    return;
  }

  const Replayed again = replay(*input, settings_for(context_->options().api), Symbols::on);
  if (context_->stopping() && !again.diagnosis) return;
  if (again.diagnosis) {
    if (first) sorted_signatures_.insert(first->signature);
    keep(*input, *again.diagnosis, again.report, true);
  } else if (!again.ending.succeeded()) {
    const std::string message = "The fuzzer " + again.ending.describe() + " without a report.";
    keep(*input, {.cause = "crash in target " + fuzzer_->target, .message = message}, again.report,
         true);
  } else if (first && first->kind != FaultKind::hang && first->kind != FaultKind::memory) {
    keep(*input, *first, report, false);
  } else {
    // A busy or suspended machine looks like a hang, and a long run's memory adds up.
    context_->notice(
        fmt::format("dropped an input of {} that passes when played alone", fuzzer_->target));
  }
  fs::remove(file);
}

void Triage::keep(const std::string& input, const Diagnosis& diagnosis, const std::string& report,
                  bool recurs) {
  StoredFinding finding{.cause = diagnosis.cause,
                        .kind = diagnosis.kind,
                        .message = diagnosis.message,
                        .target = fuzzer_->target,
                        .api = context_->options().api,
                        .recurs = recurs};
  finding.replay = replay_command(finding);
  if (!add_finding(context_->folder(), finding, input, report)) return;
  context_->notice("found: " + finding.cause);
  if (recurs) shrink(finding, input);
}

void Triage::catch_up() {
  for (const StoredFinding& finding : load_findings(context_->folder())) {
    if (finding.target == fuzzer_->target && finding.recurs && !finding.fixed) recheck(finding);
  }
  for (const fs::path& file : list_folder(context_->folder().failing() / fuzzer_->target)) {
    sort(file);
  }
}

void Triage::recheck(StoredFinding finding) {
  const std::optional<std::string> input =
      read_if_present(finding_folder(context_->folder(), finding.cause) / kInputFile);
  if (!input) return;
  const Replayed again = replay(*input, settings_for(finding.api), Symbols::off);
  if (again.ending.succeeded() && again.report.find("\nExecuted ") != std::string::npos) {
    finding.fixed = true;
    update_finding(context_->folder(), finding);
    context_->notice("fixed: " + finding.cause);
  } else if (again.diagnosis && finding.shrunk.empty()) {
    shrink(finding, *input);
  }
}

void Triage::shrink(StoredFinding finding, const std::string& input) {
  if (finding.kind != FaultKind::failure || !shrink_as_scenario(finding)) {
    shrink_by_cutting(finding, input);
  }
  if (!finding.shrunk.empty()) update_finding(context_->folder(), finding);
}

bool Triage::shrink_as_scenario(StoredFinding& finding) const {
  const fs::path place = finding_folder(context_->folder(), finding.cause);
  Invocation call = replay_invocation(*fuzzer_, {finding.api, kReplayAllowance}, place / kInputFile,
                                      Symbols::off);
  call.variables[kScenarioVariable] = scratch_;
  fs::remove(scratch_);
  const Replayed shrunk = run(call);
  const std::optional<std::string> scenario = read_if_present(scratch_);
  if (!scenario || !shrunk.diagnosis) return false;
  write_file_atomically(place / kScenarioFile, *scenario);
  finding.message = shrunk.diagnosis->message;
  finding.shrunk = kScenarioFile;
  finding.replay = fmt::format("launchcheck run --trace {}", kScenarioFile);
  return true;
}

void Triage::shrink_by_cutting(StoredFinding& finding, const std::string& input) const {
  // Each candidate that hangs costs its whole time limit.
  const bool hangs = finding.kind == FaultKind::hang;
  const CallSettings quick{finding.api,
                           hangs ? std::chrono::seconds(1) : context_->options().timeout};
  const std::optional<Diagnosis> original = replay(input, quick, Symbols::off).diagnosis;
  if (!original) return;
  const auto still_fails = [&](const std::string& candidate) {
    const std::optional<Diagnosis> seen = replay(candidate, quick, Symbols::off).diagnosis;
    return seen && seen->signature == original->signature;
  };
  const Seconds limit = context_->elapsed() + kCuttingBudget;
  const auto should_stop = [&] { return context_->stopping() || context_->elapsed() > limit; };

  const bool is_scenario = fuzzer_->target == kLaunchTarget;
  std::string small = reduce(input, Grain::lines, still_fails, should_stop);
  if (!is_scenario) small = reduce(small, Grain::bytes, still_fails, should_stop);

  const Replayed confirmed = replay(small, settings_for(finding.api), Symbols::on);
  if (context_->stopping()) return;
  const fs::path place = finding_folder(context_->folder(), finding.cause);
  const bool same = confirmed.diagnosis && confirmed.diagnosis->cause == finding.cause;
  finding.shrunk = is_scenario ? kScenarioFile : "shrunk";
  finding.replay = replay_command(finding);
  write_file_atomically(place / finding.shrunk, same ? small : input);
  if (same) write_file_atomically(place / kReportFile, confirmed.report);
}

}  // namespace launchcheck::fuzz
