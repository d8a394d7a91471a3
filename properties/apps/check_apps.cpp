#include "properties/apps/check_apps.h"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <utility>

#include "properties/apps/findings/noise.h"
#include "properties/apps/findings/reproduction.h"
#include "properties/apps/findings/survey.h"
#include "properties/apps/findings/wording.h"
#include "properties/apps/fixes/fixer.h"

namespace launchcheck {
namespace apps {
namespace {

/// The witness's own first.
std::vector<std::string> activities_of(const Stage& stage, const Fault& fault) {
  std::vector<ComponentId> ids{fault.witness.violation.subject};
  std::set<ComponentId> rest = fault.subjects;
  rest.insert(fault.culprits.begin(), fault.culprits.end());
  rest.erase(ids.front());
  ids.insert(ids.end(), rest.begin(), rest.end());
  if (fault.witness.violation.other) {
    const ComponentId other = fault.witness.violation.other;
    if (std::ranges::find(ids, other) == ids.end()) ids.push_back(other);
  }
  std::vector<std::string> names;
  for (const ComponentId id : ids) {
    if (stage.app.owns(id)) names.push_back(stage.catalog().full_name(id));
  }
  return names;
}

std::optional<SourceLocation> responsible_line(const Stage& stage, const Fault& fault) {
  if (fault.blame) {
    return location_of(stage.declared, fault.blame->activity,
                       info_of(fault.blame->trait).attribute);
  }
  const Violation& violation = fault.witness.violation;
  const bool about_affinity = fault.invariant == AppInvariant::task_not_hijacked ||
                              violation.flaw == Flaw::icons_share_task;
  return location_of(
      stage.declared,
      stage.app.owns(violation.subject) || !violation.other ? violation.subject : violation.other,
      about_affinity ? "taskAffinity" : "launchMode");
}

std::vector<std::string> activities_at_fault(const Stage& stage, const Fault& fault) {
  std::vector<std::string> names;
  // An affinity that can be claimed is the app's, whichever of its activities shows it.
  if (fault.invariant == AppInvariant::task_not_hijacked) return names;
  for (const ComponentId id : fault.culprits.empty() ? fault.subjects : fault.culprits) {
    if (stage.app.owns(id)) names.push_back(stage.catalog().full_name(id));
  }
  return names;
}

Finding finding_for(const Stage& stage, const Fault& fault, std::vector<Fix> fixes) {
  return {.invariant = std::string(id_of(fault.invariant)),
          .cause = fault.cause,
          .api = {fault.levels.begin(), fault.levels.end()},
          .severity = fault.witness.is_certain() ? Severity::certain : Severity::possible,
          .message = message_of(stage, fault),
          .activities = activities_of(stage, fault),
          .at_fault = activities_at_fault(stage, fault),
          .location = responsible_line(stage, fault),
          .scenario = reproduce(stage, fault),
          .fixes = std::move(fixes)};
}

bool is_asked_for(const AppCheckOptions& options, AppInvariant invariant) {
  return options.only.empty() || std::ranges::find(options.only, invariant) != options.only.end();
}

StopReason stop_reason_of(const AppCheckOptions& options, const SearchResult& result) {
  if (options.stop != nullptr && options.stop->load()) return StopReason::interrupted;
  if (result.cut_off || result.walks_cut_off) return StopReason::time;
  return options.exhaustive_depth ? StopReason::depth : StopReason::cases;
}

void add_totals(const AppCheckOptions& options, const SearchResult& result, Report& report) {
  report.cases = result.stories;
  report.steps = result.steps;
  report.stopped_by = stop_reason_of(options, result);
  for (const AppInvariantInfo& info : all_app_invariants()) {
    if (!is_asked_for(options, info.invariant)) continue;
    report.invariants.push_back(
        {std::string(info.id),
         result.stories_by_invariant[static_cast<std::size_t>(info.invariant)]});
  }
  if (options.exhaustive_depth && !result.cut_off) {
    report.exhaustive = {"the app's entries, starts and gestures, each as one step",
                         *options.exhaustive_depth, result.stories};
  }
}

void check(const Declarations& declared, const AppCheckOptions& options, Report& report) {
  // Every invariant is searched whatever `only` says, since a fix must own up to all it brings.
  const Survey survey(declared, options);
  std::vector<Fault> faults = survey.faults;
  std::erase_if(faults,
                [&](const Fault& fault) { return !is_asked_for(options, fault.invariant); });
  drop_echoes(faults);
  std::vector<std::vector<Fix>> fixes(faults.size());
  if (options.find_fixes && !survey.result.cut_off) {
    fixes = find_fixes(declared, options, survey, faults);
  }
  for (std::size_t i = 0; i < faults.size(); ++i) {
    report.findings.push_back(finding_for(survey.stage, faults[i], std::move(fixes[i])));
  }
  add_totals(options, survey.result, report);
}

}  // namespace
}  // namespace apps

Report check_apps(const Declarations& declared, const AppCheckOptions& options) {
  const auto began = std::chrono::steady_clock::now();
  Report report{.seed = options.seed, .api = options.levels, .checked_apps = declared};
  if (declared.catalog.apps.size() <= kBuiltInApps) return report;
  report.api = apps::levels_to_check(declared.catalog, options);
  apps::check(declared, options, report);
  report.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
  return report;
}

}  // namespace launchcheck
