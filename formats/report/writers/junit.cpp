#include <fmt/format.h>

#include <algorithm>

#include "formats/report/account/wording.h"
#include "formats/report/writers/writers.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace {

struct JunitCase {
  enum class Result : std::uint8_t { passed, failed, skipped };

  std::string name;
  Result result = Result::passed;
  std::string message;
  std::string details;
};

std::string junit_name(const Finding& finding) {
  return finding.cause.empty() ? finding.invariant : finding.invariant + ": " + finding.cause;
}

std::vector<JunitCase> junit_cases(const Report& report, const ReportOptions& options) {
  using enum JunitCase::Result;
  std::vector<JunitCase> cases;
  for (const Account& account : accounts_of(report, options)) {
    const Finding& finding = account.finding;
    cases.push_back({junit_name(finding), fails(finding, options.fail_on) ? failed : skipped,
                     finding.message, finding_as_text(account, /*colour=*/false)});
  }
  for (const Finding& finding : options.accepted) {
    cases.push_back({junit_name(finding), skipped, "The baseline accepts: " + finding.message});
  }
  for (const Tally& invariant : report.invariants) {
    const auto is_among = [&](const std::vector<Finding>& findings) {
      return std::ranges::count(findings, invariant.name, &Finding::invariant) > 0;
    };
    if (is_among(report.findings) || is_among(options.accepted)) continue;
    cases.push_back(invariant.count > 0
                        ? JunitCase{invariant.name}
                        : JunitCase{invariant.name, skipped, "Its precondition never held."});
  }
  if (report.must_reach_all) {
    cases.push_back({"everything-is-reached",
                     fails_to_reach(report, options.fail_on) ? failed : passed,
                     describe_unreached(report)});
  }
  return cases;
}

std::string junit_element(const JunitCase& test, std::string_view suite) {
  const std::string message = escape_for_xml(test.message);
  const std::string details = escape_for_xml(test.details);
  std::string body;
  if (test.result == JunitCase::Result::failed) {
    body = fmt::format(R"(<failure type="finding" message="{}">{}</failure>)", message, details);
  } else if (test.result == JunitCase::Result::skipped) {
    body = fmt::format(R"(<skipped message="{}"/>)", message);
    if (!details.empty()) body += fmt::format("<system-out>{}</system-out>", details);
  }
  return fmt::format("    <testcase classname=\"{}\" name=\"{}\" time=\"0\">{}</testcase>\n", suite,
                     escape_for_xml(escape_for_terminal(test.name)), body);
}

}  // namespace

std::string junit_report(const Report& report, const ReportOptions& options) {
  const std::vector<JunitCase> cases = junit_cases(report, options);
  const auto count = [&](JunitCase::Result result) {
    return std::ranges::count(cases, result, &JunitCase::result);
  };
  const std::string_view suite = report.checked_apps ? "launchcheck.app" : "launchcheck.platform";
  const std::string totals =
      fmt::format(R"(tests="{}" failures="{}" errors="0" time="{:.3f}")", cases.size(),
                  count(JunitCase::Result::failed), report.seconds);

  std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
  xml += fmt::format("<testsuites name=\"launchcheck\" {}>\n", totals);
  xml += fmt::format("  <testsuite name=\"{}\" {} skipped=\"{}\">\n", suite, totals,
                     count(JunitCase::Result::skipped));
  xml += fmt::format("    <properties><property name=\"seed\" value=\"{}\"/></properties>\n",
                     report.seed);
  for (const JunitCase& test : cases) xml += junit_element(test, suite);
  const std::string summary = fmt::format("{}\n{}", summary_headline(report, options),
                                          fmt::join(summary_sentences(report, options), "\n"));
  xml += fmt::format("    <system-out>{}</system-out>\n", escape_for_xml(summary));
  return xml + "  </testsuite>\n</testsuites>\n";
}

}  // namespace launchcheck
