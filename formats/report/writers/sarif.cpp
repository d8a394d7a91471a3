// SARIF 2.1.0. The section numbers are those of the OASIS standard.
#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <nlohmann/json.hpp>
#include <utility>

#include "formats/report/account/identity.h"
#include "formats/report/account/wording.h"
#include "formats/report/version.h"
#include "formats/report/writers/report_json.h"
#include "formats/report/writers/writers.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace {

/// Braces would be placeholders (3.11.5), and "[text](target)" a link (3.11.6).
ReportJson sarif_message(std::string_view text) {
  const bool could_link = text.find("](") != std::string_view::npos;
  std::string literal;
  for (const char next : escape_lines_for_terminal(text)) {
    if (next == '{' || next == '}') literal += next;
    if (could_link && (next == '[' || next == ']' || next == '\\')) literal += '\\';
    literal += next;
  }
  return {{"text", literal}};
}

/// Relative to the working folder where possible, which is how code scanning finds a file.
std::string sarif_uri(const std::filesystem::path& file) {
  const std::filesystem::path whole = std::filesystem::absolute(file).lexically_normal();
  const std::filesystem::path relative = whole.lexically_relative(std::filesystem::current_path());
  const bool outside = relative.empty() || *relative.begin() == "..";
  std::string uri = outside ? "file://" : "";
  for (const unsigned char byte : (outside ? whole : relative).generic_string()) {
    const bool plain = std::isalnum(byte) != 0 ||
                       std::string_view("/-._~").find(static_cast<char>(byte)) != std::string::npos;
    uri += plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

ReportJson sarif_place(const SourceLocation& location) {
  ReportJson place = {{"artifactLocation", {{"uri", sarif_uri(location.file)}}}};
  if (location.line > 0) place["region"] = {{"startLine", location.line}};
  return place;
}

ReportJson sarif_location(const Account& account) {
  const Finding& finding = account.finding;
  ReportJson location = ReportJson::object();
  if (finding.location) {
    location["physicalLocation"] = sarif_place(*finding.location);
  } else if (!account.saved.empty()) {
    location["physicalLocation"] = sarif_place({account.saved.string(), 1});
  }
  for (auto name = finding.activities.begin(); name != finding.activities.end(); ++name) {
    if (std::find(finding.activities.begin(), name, *name) != name) continue;
    location["logicalLocations"].push_back({{"fullyQualifiedName", *name}, {"kind", "type"}});
  }
  return location;
}

std::string sarif_explanation(const Account& account) {
  const Finding& finding = account.finding;
  std::string text = fmt::format("{} On {}.", finding.message, describe_releases(finding.api));
  if (!account.playthroughs.empty()) {
    std::string_view separator = "\nSteps: ";
    for (const TracedStep& step : account.playthroughs.front().steps) {
      text += fmt::format("{}{}", std::exchange(separator, "; "), step.step);
    }
  }
  for (const Fix& fix : finding.fixes) {
    text += "\nFix: " + fix.change;
    for (const std::string& brought : fix.brings) text += "\n  It brings: " + brought;
  }
  return text;
}

ReportJson sarif_rule(const std::string& id) {
  const std::string_view sentence = invariant_sentence(id);
  const std::string description = sentence.empty() ? id : std::string(sentence);
  return {{"id", id},
          {"shortDescription", sarif_message(description)},
          {"fullDescription", sarif_message(description)},
          {"help", sarif_message(description + " To see a finding step by step, run "
                                               "launchcheck check with --format html.")}};
}

ReportJson sarif_result(const Account& account, std::ptrdiff_t rule_index) {
  const Finding& finding = account.finding;
  const ReportJson fingerprints = {{"launchcheckFinding/v1", fingerprint_of(finding)}};
  ReportJson result = {
      {"ruleId", finding.invariant},
      {"ruleIndex", rule_index},
      {"level", finding.severity == Severity::certain ? "error" : "warning"},
      {"message", sarif_message(sarif_explanation(account))},
      {"fingerprints", fingerprints},
      {"partialFingerprints", fingerprints},
      {"properties",
       {{"api", finding.api},
        {"severity", name_of(finding.severity)},
        {"scenario", account.scenario}}},
  };
  const ReportJson location = sarif_location(account);
  if (!location.empty()) result["locations"].push_back(location);
  return result;
}

}  // namespace

std::string sarif_report(const Report& report, const ReportOptions& options) {
  std::vector<std::string> rule_ids;
  ReportJson rules = ReportJson::array();
  const auto index_of_rule = [&](const std::string& id) {
    if (std::ranges::count(rule_ids, id) == 0) {
      rule_ids.push_back(id);
      rules.push_back(sarif_rule(id));
    }
    return std::ranges::find(rule_ids, id) - rule_ids.begin();
  };
  for (const Tally& invariant : report.invariants) index_of_rule(invariant.name);

  ReportJson results = ReportJson::array();
  for (const Account& account : accounts_of(report, options)) {
    results.push_back(sarif_result(account, index_of_rule(account.finding.invariant)));
  }
  const ReportJson driver = {
      {"name", "launchcheck"}, {"semanticVersion", product_version()}, {"rules", rules}};
  const ReportJson invocation = {
      {"executionSuccessful", report.stopped_by != StopReason::interrupted}};
  const ReportJson run = {{"tool", {{"driver", driver}}},
                          {"invocations", ReportJson::array({invocation})},
                          {"results", results}};
  return dump_report_json({
      {"$schema",
       "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
       "sarif-schema-2.1.0.json"},
      {"version", "2.1.0"},
      {"runs", ReportJson::array({run})},
  });
}

}  // namespace launchcheck
