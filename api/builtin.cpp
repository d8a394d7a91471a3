#include <fmt/core.h>
#include <launchcheck/launchcheck.h>

#include <ostream>

#include "formats/scenario/api_levels.h"
#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "formats/text/encoding.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "properties/replay/replay.h"
#include "properties/runner/parallel.h"
#include "properties/runner/runner.h"

namespace launchcheck {
namespace {

InvariantSet builtin_invariants_named(const std::vector<std::string>& names) {
  InvariantSet chosen = names.empty() ? every_invariant() : InvariantSet{};
  for (const std::string& name : names) {
    const Invariant* invariant = find_invariant(name);
    if (invariant == nullptr) {
      throw InputError(fmt::format("there is no platform invariant {}", quote_for_message(name)));
    }
    chosen.insert(invariant->id);
  }
  return chosen;
}

std::string why_replay_failed(const Scenario& scenario, ApiLevel level, const Replay& played) {
  const bool unmet = played.ending == Replay::Ending::unmet_expectation;
  return fmt::format("On API {}, line {} {}.", number(level),
                     unmet ? scenario.expectations[played.expectation].line
                           : scenario.step_lines[played.steps_played],
                     unmet ? "does not hold" : "names an instance that does not exist");
}

}  // namespace

std::vector<std::string> v1::builtin_invariants() {
  std::vector<std::string> names;
  for (const Invariant& invariant : all_invariants()) names.emplace_back(invariant.name);
  return names;
}

CheckResult v1::check_builtin(const std::vector<std::string>& only, const CheckOptions& options) {
  const Report report = check_platform({.seed = options.seed, .cases = options.cases},
                                       {.levels = parse_api_option(options.api).levels,
                                        .invariants = builtin_invariants_named(only),
                                        .jobs = available_cores()});
  CheckResult result{.cases = report.cases, .steps = report.steps};
  for (const Finding& finding : report.findings) {
    result.counterexamples.push_back(
        {finding.invariant, finding.message, print_scenario(finding.scenario)});
  }
  return result;
}

CheckResult v1::run_scenarios(const std::string& text) {
  CheckResult result;
  for (const Scenario& scenario : parse_scenarios(decode_text(text, "scenario"))) {
    for (const ApiLevel level : scenario.levels) {
      const Replay played = replay(scenario, level);
      if (played.ending == Replay::Ending::unsupported) continue;
      ++result.cases;
      result.steps += played.steps_played;
      if (played.passed()) continue;
      result.counterexamples.push_back({.message = why_replay_failed(scenario, level, played),
                                        .scenario = print_scenario(scenario)});
    }
  }
  return result;
}

std::ostream& v1::operator<<(std::ostream& out, const CheckResult& result) {
  if (result.passed()) {
    return out << fmt::format("Nothing found in {} cases, {} steps.\n", result.cases, result.steps);
  }
  for (const Counterexample& found : result.counterexamples) {
    out << found.invariant << (found.invariant.empty() ? "" : ": ") << found.message << "\n\n"
        << found.scenario << '\n';
  }
  return out;
}

}  // namespace launchcheck
