#include "formats/report/verdict.h"

#include <algorithm>

#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck {

std::vector<std::string> fail_on_names() { return {"certain", "possible", "never"}; }

FailOn fail_on_named(std::string_view name) {
  const std::vector<std::string> names = fail_on_names();
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw InputError("there is no severity " + quote_for_message(name));
  return static_cast<FailOn>(found - names.begin());
}

bool fails(const Finding& finding, FailOn threshold) {
  return threshold == FailOn::possible ||
         (threshold == FailOn::certain && finding.severity == Severity::certain);
}

bool fails_to_reach(const Report& report, FailOn threshold) {
  if (!report.must_reach_all || threshold == FailOn::never) return false;
  return !never_reached(report.invariants).empty() || !never_reached(report.reasons).empty();
}

bool fails(const Report& report, FailOn threshold) {
  return fails_to_reach(report, threshold) ||
         std::ranges::any_of(report.findings,
                             [&](const Finding& finding) { return fails(finding, threshold); });
}

std::vector<Tally> those_reached(std::vector<Tally> tallies) {
  std::erase_if(tallies, [](const Tally& tally) { return tally.count == 0; });
  return tallies;
}

std::vector<std::string> never_reached(const std::vector<Tally>& tallies) {
  std::vector<std::string> names;
  for (const Tally& tally : tallies) {
    if (tally.count == 0) names.push_back(tally.name);
  }
  return names;
}

}  // namespace launchcheck
