#include "formats/report/write_report.h"

#include <algorithm>
#include <map>
#include <ostream>

#include "formats/report/account/identity.h"
#include "formats/report/writers/writers.h"
#include "formats/scenario/printer.h"
#include "formats/text/escape.h"
#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {

std::vector<std::string> report_format_names() {
  return {"text", "json", "junit", "sarif", "html"};
}

ReportFormat report_format_named(std::string_view name) {
  const std::vector<std::string> names = report_format_names();
  const auto found = std::ranges::find(names, name);
  if (found == names.end()) throw InputError("there is no format " + quote_for_message(name));
  return static_cast<ReportFormat>(found - names.begin());
}

void write_report(std::ostream& out, const Report& report, ReportFormat format,
                  const ReportOptions& options) {
  switch (format) {
    case ReportFormat::text:
      out << text_report(report, options);
      break;
    case ReportFormat::json:
      out << json_report(report, options);
      break;
    case ReportFormat::junit:
      out << junit_report(report, options);
      break;
    case ReportFormat::sarif:
      out << sarif_report(report, options);
      break;
    case ReportFormat::html:
      out << html_report(report, options);
      break;
  }
}

std::vector<std::filesystem::path> save_findings(const Report& report,
                                                 const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  std::map<std::string, int> uses;
  for (const Finding& finding : report.findings) {
    std::string stem = file_stem_of(finding);
    if (const int use = ++uses[stem]; use > 1) stem += "-" + std::to_string(use);
    files.push_back(folder / (stem + ".launch"));
    write_file_atomically(files.back(), print_scenario(finding.scenario));
  }
  return files;
}

}  // namespace launchcheck
