#include <fmt/core.h>

#include "formats/text/escape.h"
#include "formats/text/file.h"
#include "fuzz/summary/plot.h"
#include "fuzz/summary/summary.h"
#include "fuzz/summary/wording.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kPageHead = R"(<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>launchcheck campaign</title>
<style>
:root { color-scheme: light dark; --faint: #8884; --dim: #6b7280; --good: #15803d; --bad: #c62828;
  --edges: #2563eb; --features: #b45309 }
@media (prefers-color-scheme: dark) { :root { --dim: #9ca3af; --good: #4ade80; --bad: #f87171;
  --edges: #60a5fa; --features: #fbbf24 } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin: 0 } h2 { margin-top: 2rem; font-size: 1.15rem } h3 { margin: 0; font-size: 1rem }
.good { color: var(--good) } .bad { color: var(--bad) } .dim { color: var(--dim) }
pre { background: #8881; padding: .6rem .8rem; overflow-x: auto; font-size: 13px }
article { border-left: 3px solid var(--bad); padding-left: 1rem; margin: 1.5rem 0 }
table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
td, th { text-align: right; padding: .3rem .6rem; border-bottom: 1px solid var(--faint) }
td:first-child, th:first-child { text-align: left }
.plots { display: grid; gap: 1.5rem; grid-template-columns: repeat(auto-fill, minmax(20rem, 1fr)) }
figure { margin: 0 } figcaption { font-weight: 600 } svg { font-size: 11px }
svg path { fill: none; stroke: currentColor; stroke-width: 2 } svg text { fill: currentColor }
.grid { color: var(--dim) } .grid path { stroke: var(--faint); stroke-width: 1 }
.edges { color: var(--edges) } .features { color: var(--features) }
.features path { stroke-dasharray: 5 2 }
</style>
)";

/// An element whose content is text.
std::string text_element(std::string_view tag, std::string_view text) {
  return fmt::format("<{0}>{1}</{0}>\n", tag, escape_for_xml(text));
}

std::string headline_as_html(const Summary& summary) {
  std::string verdict =
      summary.open.empty() ? "No findings" : counted(summary.open.size(), "finding");
  if (!summary.every_target_ran()) verdict += ", and a target could not run";
  const bool good = !summary.has_findings() && summary.every_target_ran();
  std::string html = fmt::format(
      "<h1 class=\"{}\">{}</h1>\n<p class=\"dim\">launchcheck campaign {}<br>{}</p>\n",
      good ? "good" : "bad", verdict, escape_for_xml(summary.root.string()), effort_of(summary));
  if (summary.unsorted > 0) html += text_element("p", unsorted_sentence(summary));
  for (const TargetSummary& target : summary.targets) {
    if (target.error.empty()) continue;
    html += fmt::format("<article>{}{}</article>\n",
                        text_element("h3", fmt::format("Target {} could not run", target.name)),
                        text_element("pre", target.error));
  }
  return html;
}

std::string finding_as_html(const ShownFinding& finding) {
  const StoredFinding& stored = finding.stored;
  std::string html = text_element("h3", fmt::format("{} (target {})", stored.cause, stored.target));
  html += text_element("p", stored.message);
  if (!stored.recurs) html += text_element("p", kDoesNotRecur);
  if (!finding.scenario.empty()) html += text_element("pre", finding.scenario);
  html += text_element("pre", replay_of(finding));
  if (stored.kind != FaultKind::failure) {
    html += fmt::format("<details><summary>Report</summary>{}</details>",
                        text_element("pre", finding.report));
  }
  return fmt::format("<article>{}</article>\n", html);
}

std::string targets_as_html(const Summary& summary) {
  std::string rows;
  std::string plots;
  for (const TargetSummary& target : summary.targets) {
    rows += "<tr>";
    for (const std::string& cell :
         {target.name, with_commas(target.executions), speed_of(target),
          with_commas(target.coverage().edges), with_commas(target.coverage().features),
          with_commas(target.corpus_size)}) {
      rows += text_element("td", cell);
    }
    if (target.history.empty()) continue;
    plots += fmt::format("<figure>{}{}</figure>\n", text_element("figcaption", target.name),
                         plot_coverage(target.history, summary.length));
  }
  return fmt::format(
      "<h2>Targets</h2>\n<table><tr><th>Target<th>Executions<th>A second<th>Edges<th>Features"
      "<th>Corpus\n{}</table>\n<h2>Coverage over time</h2>\n<div class=\"plots\">{}</div>\n",
      rows, plots);
}

std::string list_as_html(std::string_view heading, const std::set<std::string>& items) {
  std::string html;
  for (const std::string& item : items) html += text_element("li", item);
  return fmt::format("{}<ul>{}</ul>\n", text_element("h2", heading), html);
}

std::string rules_as_html(const Summary& summary) {
  const std::size_t rules = summary.rules().size();
  if (rules == 0) return "";
  const std::set<std::string> unreached = summary.rules_never_reached();
  if (unreached.empty()) return text_element("h2", fmt::format("All {} rules were reached", rules));
  return list_as_html(fmt::format("{} of {} rules were never reached", unreached.size(), rules),
                      unreached);
}

}  // namespace

std::string print_page(const Summary& summary) {
  std::string html = std::string(kPageHead) + headline_as_html(summary);
  for (const ShownFinding& finding : summary.open) html += finding_as_html(finding);
  html += targets_as_html(summary) + rules_as_html(summary);
  if (!summary.fixed.empty()) {
    html += list_as_html("Fixed", {summary.fixed.begin(), summary.fixed.end()});
  }
  return html + "</html>\n";
}

void write_page(const Folder& folder, const Summary& summary) {
  const std::string page = print_page(summary);
  const FileLock lock = folder.lock();
  write_file_atomically(folder.page(), page);
}

}  // namespace launchcheck::fuzz
