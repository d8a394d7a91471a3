#include "formats/driver/findings.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/scenario/syntax/statement_printer.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"
#include "properties/against/lockstep/ingredients.h"
#include "properties/generator/apps/vocabulary.h"
#include "properties/invariants/ids.h"
#include "properties/invariants/verdict.h"
#include "properties/replay/record.h"

namespace launchcheck {
namespace against {
namespace {

constexpr auto kAspectWords = std::to_array<syntax::Term<Aspect>>({{"tasks", Aspect::tasks},
                                                                   {"result", Aspect::result},
                                                                   {"pending", Aspect::pending},
                                                                   {"resumed", Aspect::resumed},
                                                                   {"events", Aspect::events}});

constexpr auto kFaultWords =
    std::to_array<syntax::Term<SubjectFault::Kind>>({{"hung", SubjectFault::Kind::hung},
                                                     {"died", SubjectFault::Kind::died},
                                                     {"flooded", SubjectFault::Kind::flooded},
                                                     {"rubbish", SubjectFault::Kind::rubbish}});

/// What `seen` has that `other` does not, as the words of expectations.
std::string contrast(const StatementPrinter& printer, const Observation& seen,
                     const Observation& other) {
  const std::vector<Claim> claims = claims_about(seen);
  std::string text;
  for (const Claim& claim : claims) {
    // Different tasks nearly always mean a different resumed activity.
    if (std::holds_alternative<ExpectResumed>(claim) && !text.empty()) continue;
    const bool differs = std::holds_alternative<ExpectTasks>(claim) ? seen.tasks != other.tasks
                                                                    : !agrees_with(other, claim);
    if (differs) text += (text.empty() ? "`" : ", `") + printer.claim(claim) + "`";
  }
  if (!text.empty()) return text;
  if (other.result && !seen.result) return "no result code";
  return fmt::format("{} event{}", seen.events.size(), seen.events.size() == 1 ? "" : "s");
}

Finding finding_for(Scenario scenario, std::string_view invariant, std::string cause) {
  tidy_generated_names(scenario.declared.catalog);
  scenario.title = fmt::format("{}: {}", invariant, cause);
  record_expectations(scenario);
  Finding finding{
      .invariant = std::string(invariant), .cause = std::move(cause), .api = scenario.levels};
  if (!scenario.steps.empty()) {
    const Step& last = scenario.steps.back();
    const ComponentId subject =
        last.instance ? last.instance.component : last.start.intent.component;
    if (subject) finding.activities = {scenario.declared.catalog.full_name(subject)};
  }
  finding.scenario = std::move(scenario);
  return finding;
}

std::string rule_names(const std::vector<Rule>& rules, std::string_view separator) {
  std::string text;
  for (const Rule rule : rules) {
    if (!text.empty()) text += separator;
    text += all_rules()[static_cast<std::size_t>(rule)].name;
  }
  return text;
}

std::string cause_of(const Discrepancy& found) {
  if (found.invariant != nullptr) return "driver";
  if (found.like) return rule_names(found.like->rules, "+");
  constexpr std::uint32_t kFnvPrime = 16'777'619;
  std::uint32_t digest = 0;
  for (const char bit : ingredients_of(found.scenario).to_string()) {
    digest = (digest ^ static_cast<std::uint32_t>(bit)) * kFnvPrime;
  }
  return fmt::format("{}-after-{}-{:06x}", syntax::word_for(kAspectWords, found.aspect),
                     syntax::word_for(syntax::kSteps, found.scenario.steps.back().kind),
                     digest >> 8U);
}

/// Adds what the recording left unsaid, if that is where the other system differs.
void expect_what_differs(Scenario& scenario, const Discrepancy& found) {
  const auto fails = [&](const Claim& claim) { return !agrees_with(found.actual, claim); };
  if (std::ranges::any_of(scenario.expectations, fails, &Expectation::claim)) return;
  for (const Claim& claim : claims_about(found.expected)) {
    if (fails(claim)) scenario.expectations.push_back({scenario.steps.size(), claim});
  }
}

Finding finding_for(const Discrepancy& found) {
  const std::string_view name =
      found.invariant == nullptr ? kMatchesModel : info_of(found.invariant->id).name;
  Finding finding = finding_for(found.scenario, name, cause_of(found));
  Scenario& scenario = finding.scenario;
  expect_what_differs(scenario, found);
  const StatementPrinter printer(scenario.declared.catalog);
  finding.message = fmt::format("After `{}` the driver has ", printer.step(scenario.steps.back()));
  if (found.invariant != nullptr) {
    finding.message += fmt::format("{}: `{}`.", found.invariant->what,
                                   printer.claim(ExpectTasks{found.actual.tasks}));
    if (breaks_invariant(scenario.declared, scenario.levels.front(), scenario.steps, name)) {
      // Moving an expectation in draws a false -Wmaybe-uninitialized from g++ 12.
      Expectation& broken = scenario.expectations.emplace_back();
      broken.after_steps = scenario.steps.size();
      broken.claim.emplace<ExpectInvariant>().id = name;
    }
    return finding;
  }
  finding.message +=
      fmt::format("{} where the model has {}.", contrast(printer, found.actual, found.expected),
                  contrast(printer, found.expected, found.actual));
  if (found.like) {
    finding.message += fmt::format(" API {} does the same, which differs in {}.",
                                   number(found.like->to), rule_names(found.like->rules, " and "));
  }
  return finding;
}

Finding finding_for(const Breakdown& breakdown) {
  Finding finding = finding_for(breakdown.scenario, kDriverAnswers,
                                std::string(syntax::word_for(kFaultWords, breakdown.fault.kind())));
  const Scenario& scenario = finding.scenario;
  const StatementPrinter printer(scenario.declared.catalog);
  finding.message =
      fmt::format("At `{}` the driver {}.",
                  scenario.steps.empty() ? "reset" : printer.step(scenario.steps.back()),
                  breakdown.fault.what());
  return finding;
}

Finding finding_for(const Inconsistency& found) {
  Finding finding = finding_for(found.scenario, info_of(InvariantId::deterministic).name, "driver");
  const StatementPrinter printer(finding.scenario.declared.catalog);
  finding.message = fmt::format(
      "The driver is not deterministic: after `{}` it had {} the first time and {} the second.",
      printer.step(finding.scenario.steps.back()),
      found.second ? contrast(printer, found.first, *found.second) : "an answer",
      found.second ? contrast(printer, *found.second, found.first) : "an error");
  return finding;
}

}  // namespace
}  // namespace against

Report report_of(const AgainstResult& result) {
  Report report = result.report;
  std::vector<Finding>& findings = report.findings;
  for (const Breakdown& each : result.breakdowns) findings.push_back(against::finding_for(each));
  if (result.inconsistency) findings.push_back(against::finding_for(*result.inconsistency));
  for (const Discrepancy& each : result.discrepancies) {
    findings.push_back(against::finding_for(each));
  }
  if (findings.empty() && report.steps == 0) {
    Finding& finding = findings.emplace_back(
        against::finding_for({.levels = report.api}, kDriverAnswers, "nothing-played"));
    finding.message = "The driver played no step, so nothing was checked.";
    if (!result.last_refusal.empty()) {
      finding.message += " Its last error was " + quote_for_message(result.last_refusal) + ".";
    }
  }
  return report;
}

std::vector<std::string> notices_of(const AgainstResult& result, const Features& offered) {
  std::vector<std::string> notices;
  if (result.refused_cases > 0) {
    notices.push_back(fmt::format("the driver's errors cut {} of {} cases short; the last was {}",
                                  result.refused_cases, result.report.cases,
                                  quote_for_message(result.last_refusal)));
  }
  const Ingredients dropped = ingredients_of(offered) & ~ingredients_of(result.features);
  std::size_t options = dropped.count();
  std::string list;
  offered.steps.for_each([&](StepKind kind) {
    if (result.features.steps.contains(kind)) return;
    list.append(list.empty() ? "" : ", ").append(syntax::word_for(syntax::kSteps, kind));
    --options;
  });
  if (options > 0) {
    list += fmt::format("{}{} of the flags and keys", list.empty() ? "" : ", and ", options);
  }
  if (!list.empty()) notices.push_back("no longer generated, because unsupported: " + list);
  if (result.unexamined > 0) {
    notices.push_back(fmt::format("{} further differences were not shrunk; mend these ones first",
                                  result.unexamined));
  }
  return notices;
}

}  // namespace launchcheck
