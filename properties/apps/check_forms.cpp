#include "properties/apps/check_forms.h"

#include <algorithm>
#include <utility>

#include "properties/apps/judge/step_judge.h"
#include "properties/transplant.h"

namespace launchcheck {
namespace {

void join_finding(std::vector<Finding>& findings, Finding later) {
  const auto same = std::ranges::find_if(findings, [&](const Finding& earlier) {
    return earlier.invariant == later.invariant && earlier.cause == later.cause;
  });
  if (same == findings.end()) return findings.push_back(std::move(later));
  ApiLevels levels = same->api;
  levels.insert(levels.end(), later.api.begin(), later.api.end());
  // The newer form's story is told, unless only the older one is certain.
  if (later.severity <= same->severity) *same = std::move(later);
  same->api = std::move(levels);
}

void join_report(Report& whole, Report later) {
  whole.cases += later.cases;
  whole.steps += later.steps;
  whole.seconds += later.seconds;
  whole.api.insert(whole.api.end(), later.api.begin(), later.api.end());
  if (later.stopped_by == StopReason::time || later.stopped_by == StopReason::interrupted) {
    whole.stopped_by = later.stopped_by;
  }
  for (Finding& finding : later.findings) join_finding(whole.findings, std::move(finding));
  for (std::size_t i = 0; i < whole.invariants.size(); ++i) {
    whole.invariants[i].count += later.invariants[i].count;
  }
  if (whole.exhaustive && later.exhaustive) {
    whole.exhaustive->states += later.exhaustive->states;
  } else {
    whole.exhaustive.reset();
  }
  whole.checked_apps = std::move(later.checked_apps);
}

}  // namespace

Report check_app_forms(std::vector<AppsSince> forms, const AppCheckOptions& options) {
  if (forms.size() == 1) return check_apps(forms.front().declared, options);
  const Catalog newest = forms.back().declared.catalog;
  const ApiLevels levels =
      options.levels.empty() ? apps::levels_supported_by_app(newest) : options.levels;
  std::optional<Report> whole;
  for (auto form = forms.begin(); form != forms.end(); ++form) {
    AppCheckOptions own = options;
    own.levels = levels;
    std::erase_if(own.levels, [&](ApiLevel level) {
      return level < form->first_level || (form + 1 != forms.end() && level >= form[1].first_level);
    });
    if (own.levels.empty()) continue;
    if (own.time) own.time = *own.time * std::ssize(own.levels) / std::ssize(levels);
    for (std::vector<Step>& steps : own.observed) {
      steps = transplant(steps, newest, form->declared.catalog).value_or(std::vector<Step>{});
    }
    Report report = check_apps(form->declared, own);
    if (whole) {
      join_report(*whole, std::move(report));
    } else {
      whole = std::move(report);
    }
  }
  return std::move(*whole);
}

}  // namespace launchcheck
