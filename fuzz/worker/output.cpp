#include "fuzz/worker/output.h"

#include <algorithm>
#include <charconv>

#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::size_t kReportLines = 400;

std::optional<std::uint64_t> number_after(std::string_view line, std::string_view label) {
  const std::size_t at = line.find(label);
  if (at == std::string_view::npos) return std::nullopt;
  line.remove_prefix(at + label.size());
  std::uint64_t number = 0;
  const auto parsed = std::from_chars(line.data(), line.data() + line.size(), number);
  return parsed.ec == std::errc{} ? std::optional(number) : std::nullopt;
}

/// "#512\tNEW    cov: 80 ft: 97 corp: 5/40b lim: 4096 exec/s: 0 rss: 31Mb".
void take_statistics(FuzzerOutput& output, std::string_view line) {
  output.executions = std::max(output.executions, number_after(line, "#").value_or(0));
  if (!output.coverage && line.find("\tINITED") == std::string_view::npos) return;
  output.coverage = {number_after(line, " cov: ").value_or(0),
                     number_after(line, " ft: ").value_or(0)};
}

}  // namespace

void FuzzerOutput::take(std::string_view line) {
  if (line.starts_with('#')) {
    take_statistics(*this, line);
  } else if (line.starts_with(kExecutionsLine)) {
    executions = std::max(executions, number_after(line, kExecutionsLine).value_or(0));
  } else if (line.starts_with(kRuleLine)) {
    rules.emplace(line.substr(kRuleLine.size()));
  } else if (line.starts_with(kReachedLine)) {
    reached.emplace(line.substr(kReachedLine.size()));
  } else if (line.find(" new files with ") != std::string_view::npos) {
    merged_files = number_after(line, "MERGE-OUTER: ");
  } else if (!line.starts_with("INFO: ")) {
    other_lines.emplace_back(line);
    if (other_lines.size() > kReportLines) other_lines.pop_front();
  }
}

std::string FuzzerOutput::report() const {
  std::string text;
  for (const std::string& line : other_lines) text.append(line).push_back('\n');
  return text;
}

}  // namespace launchcheck::fuzz
