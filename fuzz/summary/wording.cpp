#include "fuzz/summary/wording.h"

#include <fmt/core.h>

#include <cmath>

#include "formats/text/escape.h"

namespace launchcheck::fuzz {

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string rounded(double number) {
  constexpr double kThousand = 1000;
  std::string_view unit;
  for (const std::string_view larger : {"k", "M", "G"}) {
    if (std::round(number) < kThousand) break;
    number /= kThousand;
    unit = larger;
  }
  std::string digits = fmt::format("{:.{}f}", number, unit.empty() ? 0 : 1);
  if (digits.ends_with(".0")) digits.resize(digits.size() - 2);
  return digits.append(unit);
}

std::string clock_time(Seconds time) {
  const std::chrono::hh_mm_ss parts(std::chrono::floor<std::chrono::seconds>(time));
  const auto hours = parts.hours().count();
  const auto minutes = parts.minutes().count();
  const auto seconds = parts.seconds().count();
  return hours == 0 ? fmt::format("{}:{:02}", minutes, seconds)
                    : fmt::format("{}:{:02}:{:02}", hours, minutes, seconds);
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return fmt::format("{} {}{}", with_commas(number), noun, number == 1 ? "" : "s");
}

std::string speed_of(const TargetSummary& target) {
  const double seconds = target.worked.count();
  return rounded(seconds > 0 ? static_cast<double>(target.executions) / seconds : 0);
}

std::string effort_of(const Summary& summary) {
  return fmt::format("{} in {} over {}", counted(summary.executions(), "execution"),
                     clock_time(summary.length), counted(summary.sessions, "session"));
}

std::string unsorted_sentence(const Summary& summary) {
  return fmt::format("{} not yet sorted into findings; the next session does that.",
                     counted(summary.unsorted, "failing input"));
}

std::string replay_of(const ShownFinding& finding) {
  return fmt::format("cd {} && {}", quote_for_shell(finding.folder.string()),
                     finding.stored.replay);
}

}  // namespace launchcheck::fuzz
