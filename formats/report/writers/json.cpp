#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/report/account/identity.h"
#include "formats/report/account/wording.h"
#include "formats/report/version.h"
#include "formats/report/writers/report_json.h"
#include "formats/report/writers/writers.h"

namespace launchcheck {
namespace {

constexpr int kJsonReportVersion = 1;

ReportJson text_or_null(const std::string& text) {
  return text.empty() ? ReportJson() : ReportJson(text);
}

ReportJson location_as_json(const std::optional<SourceLocation>& location) {
  if (!location) return nullptr;
  return {{"file", location->file},
          {"line", location->line > 0 ? ReportJson(location->line) : ReportJson()}};
}

ReportJson tallies_as_json(const std::vector<Tally>& tallies) {
  ReportJson counts = ReportJson::object();
  for (const Tally& tally : tallies) counts[tally.name] = tally.count;
  return counts;
}

ReportJson brief_finding_as_json(const Finding& finding) {
  return {{"invariant", finding.invariant},
          {"api", finding.api},
          {"severity", name_of(finding.severity)},
          {"activities", finding.activities},
          {"message", finding.message},
          {"cause", finding.cause},
          {"fingerprint", fingerprint_of(finding)},
          {"known_break", text_or_null(finding.known_break)},
          {"location", location_as_json(finding.location)}};
}

ReportJson account_as_json(const Account& account) {
  ReportJson json = brief_finding_as_json(account.finding);
  json["scenario"] = account.scenario;
  json["saved"] = text_or_null(account.saved.string());
  json["adb"] = account.adb;
  json["fixes"] = ReportJson::array();
  for (const Fix& fix : account.finding.fixes) {
    json["fixes"].push_back({{"change", fix.change},
                             {"location", location_as_json(fix.location)},
                             {"brings", fix.brings}});
  }
  return json;
}

ReportJson bound_as_json(const std::optional<ExhaustiveBound>& bound) {
  if (!bound) return nullptr;
  return {{"universe", bound->universe}, {"depth", bound->depth}, {"states", bound->states}};
}

}  // namespace

std::string dump_report_json(const ReportJson& document) {
  return document.dump(2, ' ', /*ensure_ascii=*/true, ReportJson::error_handler_t::replace) + "\n";
}

std::string json_report(const Report& report, const ReportOptions& options) {
  ReportJson findings = ReportJson::array();
  for (const Account& each : accounts_of(report, options)) {
    findings.push_back(account_as_json(each));
  }
  ReportJson accepted = ReportJson::array();
  for (const Finding& each : options.accepted) accepted.push_back(brief_finding_as_json(each));
  return dump_report_json({
      {"version", kJsonReportVersion},
      {"launchcheck", product_version()},
      {"seed", report.seed},
      {"cases", report.cases},
      {"steps", report.steps},
      {"seconds", std::round(report.seconds * 1e6) / 1e6},
      {"api", report.api},
      {"stopped_by", wording_of(report.stopped_by).key},
      {"failed", fails(report, options.fail_on)},
      {"findings", findings},
      {"accepted", accepted},
      {"exhaustive", bound_as_json(report.exhaustive)},
      {"invariants", tallies_as_json(report.invariants)},
      {"known_breaks", tallies_as_json(report.known_breaks)},
      {"reasons", tallies_as_json(report.reasons)},
  });
}

}  // namespace launchcheck
