#include "formats/run/session.h"

#include <fmt/core.h>

#include <optional>
#include <ostream>

#include "formats/text/escape.h"
#include "formats/trace/release_table.h"
#include "formats/trace/trace.h"

namespace launchcheck {
namespace session {
namespace {

/// Passes everything on to another subject, and keeps track of how far it has come.
class Follower final : public Subject {
 public:
  /// With a `trace` stream, it prints each step there as it is played.
  Follower(Subject& subject, std::ostream* trace) : subject_(&subject), trace_(trace) {}

  bool boot(const Declarations& declared, Release release) override {
    if (trace_ != nullptr) printer_.emplace(declared.catalog);
    return subject_->boot(declared, release);
  }
  StepStatus play(const Step& step) override {
    ++steps_tried_;
    const StepStatus status = subject_->play(step);
    if (printer_) *trace_ << print_trace({trace_step(*printer_, step, status, *subject_)});
    return status;
  }
  const Observation& seen() override { return subject_->seen(); }
  [[nodiscard]] const Device* device() const override { return subject_->device(); }

  [[nodiscard]] std::size_t steps_tried() const { return steps_tried_; }

 private:
  Subject* subject_;
  std::ostream* trace_;
  std::optional<StatementPrinter> printer_;
  std::size_t steps_tried_ = 0;
};

std::string heading(const Scenario& scenario, int line, std::string_view status, ApiLevel level) {
  return fmt::format("{} (API {})\n", scenario_heading(scenario, line, status), number(level));
}

int line_of_step(const Scenario& scenario, std::size_t index) {
  return index < scenario.step_lines.size() ? scenario.step_lines[index] : scenario.location.line;
}

std::string describe_unmet(const Scenario& scenario, ApiLevel level, const Replay& replay) {
  const StatementPrinter printer(scenario.declared.catalog);
  const Expectation& expectation = scenario.expectations[replay.expectation];
  std::string text = heading(scenario, expectation.line, "FAILED", level);
  if (replay.steps_played > 0) {
    text += "  after     " + printer.step(scenario.steps[replay.steps_played - 1]) + "\n";
  }
  text += "  expected  " + printer.claim(expectation.claim) + "\n";
  for (const Claim& actual : replay.actual) text += "  actual    " + printer.claim(actual) + "\n";
  return replay.actual.empty() ? text + "  actual    nothing of the kind\n" : text;
}

std::string describe_missing(const Scenario& scenario, ApiLevel level, const Replay& replay,
                             Subject& subject) {
  const StatementPrinter printer(scenario.declared.catalog);
  const Step& step = scenario.steps[replay.steps_played];
  return heading(scenario, line_of_step(scenario, replay.steps_played), "FAILED", level) +
         fmt::format(
             "  step      {}\n  because   {}\n  there are {}\n", printer.step(step),
             describe_refusal(printer, step, StepStatus::no_such_instance, subject.device()),
             printer.claim(ExpectTasks{subject.seen().tasks}));
}

std::string describe_fault(const Scenario& scenario, ApiLevel level, std::size_t steps_tried,
                           const SubjectFault& fault) {
  const StatementPrinter printer(scenario.declared.catalog);
  const int line =
      steps_tried == 0 ? scenario.location.line : line_of_step(scenario, steps_tried - 1);
  std::string text = heading(scenario, line, "FAILED", level) + "  sent      reset\n";
  for (std::size_t i = 0; i < steps_tried; ++i) {
    text += "            " + printer.step(scenario.steps[i]) + "\n";
  }
  return text + "  then      the driver " + fault.what() + "\n";
}

}  // namespace
}  // namespace session

std::string describe(const SessionCounts& counts) {
  return fmt::format("{} passed, {} failed{}", counts.passed, counts.failed,
                     counts.skipped > 0 ? fmt::format(", {} skipped", counts.skipped) : "");
}

std::string scenario_heading(const Scenario& scenario, int line, std::string_view status) {
  std::string text = scenario.location.file + (line > 0 ? fmt::format(":{}:", line) : ":");
  for (const std::string_view part : {status, std::string_view(scenario.title)}) {
    if (!part.empty()) text.append(" ").append(part);
  }
  return escape_for_terminal(text);
}

void Session::run(const Scenario& scenario, const ApiLevels& levels) {
  if (levels.empty()) ++counts_.skipped;
  for (const ApiLevel level : levels) {
    const Counter counter = subject_->is_lost() ? &SessionCounts::skipped : run_at(scenario, level);
    ++(counts_.*counter);
    ++(by_level_[level].*counter);
  }

  // With nothing to check, what the user wants is to see the outcome.
  const bool shown = trace_ && levels.size() == 1;
  const bool on_engine = !levels.empty() && subject_->device() != nullptr;
  if (scenario.expectations.empty() && !scenario.steps.empty() && on_engine && !shown) {
    *out_ << scenario_heading(scenario, scenario.location.line) << '\n'
          << print_release_groups(scenario, group_by_outcome(scenario, levels)) << '\n';
  }
}

Session::Counter Session::run_at(const Scenario& scenario, ApiLevel level) {
  if (trace_) *out_ << session::heading(scenario, scenario.location.line, "", level);
  session::Follower follower(*subject_, trace_ ? out_ : nullptr);
  try {
    const Replay result = replay(scenario, level, follower);
    if (trace_) *out_ << '\n';
    return report(scenario, level, result);
  } catch (const SubjectFault& fault) {
    *out_ << session::describe_fault(scenario, level, follower.steps_tried(), fault);
    return &SessionCounts::failed;
  }
}

Session::Counter Session::report(const Scenario& scenario, ApiLevel level, const Replay& result) {
  if (result.passed()) return &SessionCounts::passed;
  if (result.ending == Replay::Ending::unmet_expectation) {
    *out_ << session::describe_unmet(scenario, level, result);
    return &SessionCounts::failed;
  }
  // A driver's error says nothing about the system behind it.
  if (subject_->device() == nullptr) {
    const int line = session::line_of_step(scenario, result.steps_played);
    *out_ << session::heading(scenario, line, "SKIPPED", level) << "  error     "
          << quote_for_message(subject_->refusal()) << '\n';
  } else if (result.ending == Replay::Ending::missing_instance) {
    // Without expectations, the outcome by release says this once for each group.
    if (!scenario.expectations.empty()) {
      *out_ << session::describe_missing(scenario, level, result, *subject_);
    }
    return &SessionCounts::failed;
  }
  return &SessionCounts::skipped;
}

}  // namespace launchcheck
