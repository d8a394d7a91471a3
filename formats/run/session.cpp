#include "formats/run/session.h"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <iterator>
#include <ostream>

#include "formats/text/escape.h"
#include "formats/trace/release_table.h"
#include "formats/trace/trace.h"

namespace launchcheck {
namespace session {
namespace {

/// Passes everything on to another subject, and prints each step as it is played.
class Narrator final : public Subject {
 public:
  Narrator(Subject& subject, const Catalog& catalog, std::ostream& out)
      : subject_(&subject), printer_(catalog), out_(&out) {}

  bool boot(const Declarations& declared, Release release) override {
    return subject_->boot(declared, release);
  }
  StepStatus play(const Step& step) override {
    const StepStatus status = subject_->play(step);
    *out_ << print_trace({trace_step(printer_, step, status, *subject_)});
    return status;
  }
  const Observation& seen() override { return subject_->seen(); }
  [[nodiscard]] const Device* device() const override { return subject_->device(); }

 private:
  Subject* subject_;
  StatementPrinter printer_;
  std::ostream* out_;
};

/// "file:12: FAILED title".
std::string heading(const Scenario& scenario, int line, std::string_view status = "") {
  std::string text = scenario.location.file + (line > 0 ? fmt::format(":{}:", line) : ":");
  for (const std::string_view part : {status, std::string_view(scenario.title)}) {
    if (!part.empty()) text.append(" ").append(part);
  }
  return escape_for_terminal(text);
}

std::string heading(const Scenario& scenario, int line, std::string_view status, ApiLevel level) {
  return fmt::format("{} (API {})\n", heading(scenario, line, status), number(level));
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

}  // namespace
}  // namespace session

std::string describe(const SessionCounts& counts) {
  return fmt::format("{} passed, {} failed{}", counts.passed, counts.failed,
                     counts.skipped > 0 ? fmt::format(", {} skipped", counts.skipped) : "");
}

ApiLevels levels_to_run(const Scenario& scenario, const ApiLevels& asked) {
  if (asked.empty()) return scenario.levels;
  if (scenario.any_level || scenario.expectations.empty()) return asked;
  ApiLevels both;
  std::ranges::set_intersection(scenario.levels, asked, std::back_inserter(both));
  return both;
}

void Session::run(const Scenario& scenario) {
  const bool chosen = scenario.title == options_.title ||
                      ::fnmatch(options_.title.c_str(), scenario.title.c_str(), 0) == 0;
  if (!chosen) return;
  const ApiLevels levels = levels_to_run(scenario, options_.levels);
  if (levels.empty()) ++counts_.skipped;
  for (const ApiLevel level : levels) run_at(scenario, level);

  // With nothing to check, what the user wants is to see the outcome.
  const bool shown = options_.trace && levels.size() == 1;
  const bool on_engine = !levels.empty() && subject_->device() != nullptr;
  if (scenario.expectations.empty() && !scenario.steps.empty() && on_engine && !shown) {
    *out_ << session::heading(scenario, scenario.location.line) << '\n'
          << print_release_groups(scenario, group_by_outcome(scenario, levels)) << '\n';
  }
}

void Session::run_at(const Scenario& scenario, ApiLevel level) {
  Replay result;
  if (options_.trace) {
    *out_ << session::heading(scenario, scenario.location.line, "", level);
    session::Narrator narrator(*subject_, scenario.declared.catalog, *out_);
    result = replay(scenario, level, narrator);
    *out_ << '\n';
  } else {
    result = replay(scenario, level, *subject_);
  }

  switch (result.ending) {
    case Replay::Ending::passed:
      return count(level, &SessionCounts::passed);
    case Replay::Ending::unsupported:
      return count(level, &SessionCounts::skipped);
    case Replay::Ending::unmet_expectation:
      *out_ << session::describe_unmet(scenario, level, result);
      return count(level, &SessionCounts::failed);
    case Replay::Ending::missing_instance:
      *out_ << session::describe_missing(scenario, level, result, *subject_);
      return count(level, &SessionCounts::failed);
  }
}

void Session::count(ApiLevel level, std::size_t SessionCounts::* counter) {
  ++(counts_.*counter);
  ++(by_level_[level].*counter);
}

}  // namespace launchcheck
