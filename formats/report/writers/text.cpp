#include <fmt/core.h>

#include <algorithm>

#include "formats/report/account/wording.h"
#include "formats/report/writers/writers.h"
#include "formats/scenario/api_levels.h"
#include "formats/text/encoding.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace {

/// Select Graphic Rendition codes.
enum class Ink : std::uint8_t { bold = 1, dim = 2, red = 31, green = 32, yellow = 33 };

/// Makes any text safe for a terminal, and colours it if that is wanted.
struct Pen {
  bool colour = false;

  std::string operator()(std::string_view text) const { return escape_for_terminal(text); }
  std::string operator()(Ink ink, std::string_view text) const {
    if (!colour) return escape_for_terminal(text);
    return fmt::format("\x1b[{}m{}\x1b[0m", static_cast<int>(ink), escape_for_terminal(text));
  }
};

std::string indent_block(std::string_view text, std::string_view indent) {
  std::string block;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    block += fmt::format("{}{}\n", line.empty() ? "" : indent, line);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return block;
}

std::string heading_as_text(const Finding& finding, Pen pen) {
  std::string text;
  if (finding.location) text += pen(Ink::bold, describe_location(*finding.location) + ":") + " ";
  const Ink ink = finding.severity == Severity::certain ? Ink::red : Ink::yellow;
  text += fmt::format("{} {}", pen(ink, fmt::format("{}:", name_of(finding.severity))),
                      pen(Ink::bold, finding.invariant));
  if (!finding.known_break.empty()) text += pen(" (known break " + finding.known_break + ")");
  return fmt::format("{}\n  {}\n  On {}.\n", text, pen(finding.message),
                     describe_releases(finding.api));
}

std::string playthrough_as_text(const Playthrough& playthrough, Pen pen) {
  constexpr std::size_t kWidestAlignedStep = 44;
  std::size_t width = 0;
  for (const TracedStep& step : playthrough.steps) {
    const std::size_t length = count_code_points(step.step);
    if (length <= kWidestAlignedStep) width = std::max(width, length);
  }
  std::string text = fmt::format("\n  The steps on API {}, each with the tasks after it:\n",
                                 print_api_levels(playthrough.levels, ", "));
  for (const TracedStep& step : playthrough.steps) {
    const std::size_t length = count_code_points(step.step);
    const std::string gap =
        length > width ? "\n" + std::string(4 + width, ' ') : std::string(width - length, ' ');
    text += fmt::format("    {}{}   {}\n", step.step, gap, pen(Ink::dim, print_tasks(step.tasks)));
  }
  return text + "\n" + draw_tasks(playthrough.steps.back(), "    ");
}

std::string fixes_as_text(const std::vector<Fix>& fixes, Pen pen) {
  std::string text = fixes.empty() ? "" : "\n";
  for (const Fix& fix : fixes) {
    text += fmt::format("  {} {}", pen(Ink::green, &fix == &fixes.front() ? "Fix:" : "Or: "),
                        pen(fix.change));
    if (fix.location) text += fmt::format(" ({})", pen(describe_location(*fix.location)));
    text += "\n";
    if (fix.brings.empty()) text += "       It brings no new finding.\n";
    for (const std::string& brought : fix.brings) {
      text += "       It brings: " + pen(brought) + "\n";
    }
  }
  return text;
}

std::string replay_as_text(const Account& account) {
  const std::string replay = escape_lines_for_terminal(account.replay);
  if (!account.saved.empty()) {
    return fmt::format("\n  The scenario:\n{}\n  To replay it:\n{}",
                       indent_block(account.scenario, "    "), indent_block(replay, "    "));
  }
  // A here-document ends only at a line that is not indented.
  const std::size_t last_line = replay.rfind('\n') + 1;
  return fmt::format("\n  To replay it:\n{}{}\n", indent_block(replay.substr(0, last_line), "    "),
                     replay.substr(last_line));
}

std::string tallies_as_text(std::string_view title, const std::vector<Tally>& tallies, Pen pen) {
  if (tallies.empty()) return "";
  std::size_t name_width = 0;
  std::size_t count_width = 0;
  for (const Tally& tally : tallies) {
    name_width = std::max(name_width, tally.name.size());
    count_width = std::max(count_width, with_thousands(tally.count).size());
  }
  std::string text = fmt::format("{}:\n", title);
  const std::size_t rows = (tallies.size() + 1) / 2;
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t at = row; at < tallies.size(); at += rows) {
      text += fmt::format("{}{:{}} {:>{}}", at == row ? "  " : "    ", pen(tallies[at].name),
                          name_width, with_thousands(tallies[at].count), count_width);
    }
    text += "\n";
  }
  return text + "\n";
}

}  // namespace

std::string finding_as_text(const Account& account, bool colour) {
  const Pen pen{colour};
  std::string text = heading_as_text(account.finding, pen);
  for (const Playthrough& each : account.playthroughs) text += playthrough_as_text(each, pen);
  text += fixes_as_text(account.finding.fixes, pen);
  if (!account.adb.empty()) text += "\n  To see it on a device:\n";
  for (const std::string& line : account.adb) text += "    " + pen(line) + "\n";
  return text + replay_as_text(account);
}

std::string text_report(const Report& report, const ReportOptions& options) {
  const Pen pen{options.colour};
  std::string text;
  for (const Account& account : accounts_of(report, options)) {
    text += finding_as_text(account, options.colour) + "\n";
  }
  // A clean run of the platform's suite has nothing to show but what it exercised.
  if (!report.checked_apps && report.findings.empty()) {
    text += tallies_as_text(kPreconditionsTitle, report.invariants, pen);
    text += tallies_as_text(kKnownBreaksTitle, those_reached(report.known_breaks), pen);
  }
  const Ink passing = report.findings.empty() ? Ink::green : Ink::yellow;
  text +=
      pen(fails(report, options.fail_on) ? Ink::red : passing, summary_headline(report, options));
  for (const std::string& sentence : summary_sentences(report, options)) {
    text += "\n" + pen(sentence);
  }
  return text + "\n";
}

}  // namespace launchcheck
