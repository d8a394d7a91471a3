// What a scenario does, step by step, for people to read. All text is safe to show on a terminal.
#pragma once

#include <string>
#include <vector>

#include "formats/scenario/syntax/statement_printer.h"
#include "properties/replay/subject.h"
#include "properties/scenario.h"

namespace launchcheck {

struct TracedTask {
  TaskNumber number = TaskNumber::none;
  std::string affinity;
  DisplayId display = DisplayId::primary;
  /// Root first, such as "Detail#2". Empty for the home task.
  std::vector<std::string> activities;
};

struct TracedStep {
  std::string step;                  ///< As a scenario writes it.
  std::string result;                ///< "START_SUCCESS", an exception, or "" if it is no start.
  std::vector<std::string> reasons;  ///< "task 2 has the same affinity".
  std::vector<std::string> events;   ///< "Main#1 got onNewIntent".
  std::vector<TracedTask> tasks;     ///< Afterwards, front first.
  std::string resumed;               ///< "Detail#2", "home" or "none".
  std::size_t pending = 0;
};

/// `step` with what was seen after it, which has no reasons and no task numbers.
TracedStep trace_step(const StatementPrinter& printer, const Step& step, const Observation& seen);
/// `step` with what `subject` did, which has just tried to play it.
TracedStep trace_step(const StatementPrinter& printer, const Step& step, StepStatus status,
                      Subject& subject);

/// Why a step was not played: "Detail#2 does not exist".
std::string describe_refusal(const StatementPrinter& printer, const Step& step, StepStatus status,
                             const Device* device = nullptr);

/// Plays the scenario. It ends early with a step that cannot be played, whose `result` says so.
std::vector<TracedStep> trace_scenario(const Scenario& scenario, ApiLevel level);

/// "[Main#1 Detail#2] home [Other#1]", as `expect tasks` lists them.
std::string print_tasks(const std::vector<TracedTask>& tasks);

/// The picture of the tasks: boxes side by side, the front task on the left, each top activity
/// uppermost. Every line starts with `indent` and ends with a line end.
std::string draw_tasks(const TracedStep& after, const std::string& indent = "");

/// What `run --trace` shows: each step with its result, its reasons and the tasks after it.
std::string print_trace(const std::vector<TracedStep>& steps);

}  // namespace launchcheck
