#include <fmt/core.h>

#include <algorithm>

#include "formats/text/escape.h"
#include "fuzz/summary/summary.h"
#include "fuzz/summary/wording.h"

namespace launchcheck::fuzz {
namespace {

std::string indented_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    lines += line.empty() ? "\n" : fmt::format("    {}\n", line);
    text.remove_prefix(std::min(text.size(), line.size() + 1));
  }
  return lines;
}

std::string targets_as_text(const Summary& summary) {
  if (summary.targets.empty()) return "";
  constexpr const char* kRow = "{:<16} {:>14} {:>9} {:>8} {:>9} {:>8}\n";
  std::string text =
      "\n" + fmt::format(kRow, "target", "executions", "a second", "edges", "features", "corpus");
  std::string errors;
  for (const TargetSummary& target : summary.targets) {
    text += fmt::format(kRow, target.name, with_commas(target.executions), speed_of(target),
                        with_commas(target.coverage().edges),
                        with_commas(target.coverage().features), with_commas(target.corpus_size));
    if (!target.error.empty()) {
      errors += fmt::format("\nTarget {} could not run: {}\n", target.name, target.error);
    }
  }
  return text + errors;
}

std::string rules_as_text(const Summary& summary) {
  const std::size_t rules = summary.rules().size();
  if (rules == 0) return "";
  const std::set<std::string> unreached = summary.rules_never_reached();
  if (unreached.empty()) return fmt::format("\nAll {} rules were reached.\n", rules);
  std::string text = fmt::format("\n{} of {} rules were never reached:\n", unreached.size(), rules);
  for (const std::string& rule : unreached) text += indented_lines(rule);
  return text;
}

std::string finding_as_text(const ShownFinding& finding) {
  std::string text = fmt::format("\nFINDING {} (target {})\n{}", finding.stored.cause,
                                 finding.stored.target, indented_lines(finding.stored.message));
  if (!finding.stored.recurs) text += indented_lines(kDoesNotRecur);
  if (!finding.scenario.empty()) text += fmt::format("\n{}\n", indented_lines(finding.scenario));
  if (finding.stored.kind != FaultKind::failure) {
    text += fmt::format("  Report: {}\n", (finding.folder / kReportFile).string());
  }
  return text + fmt::format("  Replay: {}\n", replay_of(finding));
}

}  // namespace

std::string print_summary(const Summary& summary) {
  std::string text = fmt::format("Campaign {}: {}\n", summary.root.string(), effort_of(summary));
  text += targets_as_text(summary) + rules_as_text(summary);
  for (const ShownFinding& finding : summary.open) text += finding_as_text(finding);
  text += "\n";
  for (const std::string& cause : summary.fixed) text += fmt::format("Fixed: {}\n", cause);
  if (summary.unsorted > 0) text += unsorted_sentence(summary) + "\n";
  return escape_lines_for_terminal(text + counted(summary.open.size(), "finding") + "\n");
}

std::string status_line(const Session& session, std::optional<Seconds> time, std::size_t findings) {
  double executions = 0;
  double edges = 0;
  std::set<std::string> rules;
  std::set<std::string> reached;
  for (const auto& [name, target] : session.targets) {
    executions += static_cast<double>(target.executions);
    if (!target.samples.empty()) edges += static_cast<double>(target.samples.back().coverage.edges);
    rules.insert(target.rules.begin(), target.rules.end());
    reached.insert(target.reached.begin(), target.reached.end());
  }
  return fmt::format(
      "{}{}  {} runs  {}/s  {} edges  {}{}", clock_time(session.length),
      time ? "/" + clock_time(*time) : "", rounded(executions),
      rounded(executions / std::max(1.0, session.length.count())), rounded(edges),
      rules.empty() ? "" : fmt::format("{}/{} rules  ", reached.size(), rules.size()),
      counted(findings, "finding"));
}

}  // namespace launchcheck::fuzz
