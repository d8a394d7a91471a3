#include "formats/report/testing/sample_report.h"

#include <sstream>

#include "formats/scenario/parser.h"

namespace launchcheck {

Finding finding_with(const std::string& invariant, const std::string& scenario) {
  Finding finding{.invariant = invariant, .scenario = parse_scenarios(scenario).front()};
  finding.api = finding.scenario.levels;
  return finding;
}

Report sample_report() {
  Finding icon = finding_with("icon-keeps-stack", R"(
      api 29-31 34
      app com.example
      activity Main launcher launchMode=singleTask
      activity Article
      route Main Article
      tap Main
      start Article
      tap Main
      expect tasks [Main#1]
      expect broken icon-keeps-stack)");
  icon.cause = "com.example/Main";
  icon.message = "Tapping the icon closes Article.";
  icon.activities = {"com.example/Main"};
  icon.location = {"my app/AndroidManifest.xml", 12};
  icon.fixes = {{"Make Main singleTop", icon.location, {"A link opens a second Main."}}};

  Finding twice = finding_with("main-not-duplicated", R"(
      api 34
      app com.example
      activity Main launcher
      tap Main
      start Main)");
  twice.cause = "com.example/Main";
  twice.severity = Severity::possible;
  twice.message = "Main opens twice.";

  return {
      .seed = 7,
      .cases = 17000,
      .steps = 510000,
      .seconds = 0.5,
      .api = icon.api,
      .findings = {icon, twice},
      .invariants = {{"icon-keeps-stack", 40},
                     {"main-not-duplicated", 30},
                     {"app-in-one-task", 20},
                     {"result-delivered", 0}},
      .checked_apps = icon.scenario.declared,
  };
}

Report hostile_report() {
  Report report = sample_report();
  Finding& finding = report.findings.front();
  Catalog& catalog = finding.scenario.declared.catalog;
  ActivityInfo& main = catalog.activities[kBuiltInActivities];
  main.name = main.task_affinity = catalog[main.app].package = catalog.names.intern(kHostileName);
  finding.cause = finding.message = finding.known_break = finding.activities[0] = kHostileName;
  finding.location->file = kHostileName;
  finding.fixes = {{kHostileName, finding.location, {kHostileName}}};
  report.checked_apps = finding.scenario.declared;
  return report;
}

std::string report_as(ReportFormat format, const Report& report, const ReportOptions& options) {
  std::ostringstream out;
  write_report(out, report, format, options);
  return out.str();
}

}  // namespace launchcheck
