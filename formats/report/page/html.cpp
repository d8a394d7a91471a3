// The page is complete without its script, which only shows one step at a time. No user's text
// reaches the script or the style, and all of it passes through `html_element`.
#include <fmt/format.h>

#include <algorithm>

#include "formats/graph/navigation_graph.h"
#include "formats/report/account/wording.h"
#include "formats/report/version.h"
#include "formats/report/writers/writers.h"
#include "formats/scenario/api_levels.h"
#include "formats/text/escape.h"
#include "page_script.h"
#include "page_style.h"

namespace launchcheck {
namespace {

/// `tag` may have attributes after its name.
std::string html_parent(std::string_view tag, std::string_view html) {
  return fmt::format("<{}>{}</{}>", tag, html, tag.substr(0, tag.find(' ')));
}

std::string html_element(std::string_view tag, std::string_view text) {
  return html_parent(tag, escape_for_xml(text));
}

std::string html_list(std::string_view tag, const std::vector<std::string>& texts) {
  std::string items;
  for (const std::string& text : texts) items += html_element("li", text);
  return items.empty() ? "" : html_parent(tag, items);
}

std::string html_details(std::string_view summary, std::string_view html) {
  return html_parent("details", html_element("summary", summary).append(html)) + "\n";
}

bool is_in_a_task(const TracedStep& step, const std::string& activity) {
  return std::ranges::any_of(step.tasks, [&](const TracedTask& task) {
    return std::ranges::count(task.activities, activity) > 0;
  });
}

std::string task_as_html(const TracedTask& task, const TracedStep& step, const TracedStep& before) {
  if (task.activities.empty()) {
    return html_parent(R"(li class="task home")",
                       html_element(step.resumed == "home" ? R"(p class="resumed")" : "p", "home"));
  }
  std::string activities;
  for (auto name = task.activities.rbegin(); name != task.activities.rend(); ++name) {
    const std::string mark = is_in_a_task(before, *name) ? "" : " <small>new</small>";
    activities += html_parent(*name == step.resumed ? R"(li class="resumed")" : "li",
                              html_element("span", *name) + mark);
  }
  const std::string caption =
      fmt::format("task {}{}\n{}", static_cast<std::uint32_t>(task.number),
                  task.display == DisplayId::primary ? "" : ", second display",
                  task.affinity.empty() ? "no affinity" : task.affinity);
  return html_parent(R"(li class="task")",
                     html_parent("ol", activities) + html_element("p", caption));
}

std::string step_as_html(const TracedStep& step, const TracedStep& before) {
  std::string tasks;
  for (const TracedTask& task : step.tasks) tasks += task_as_html(task, step, before);
  std::vector<std::string> gone;
  for (const TracedTask& task : before.tasks) {
    std::ranges::copy_if(task.activities, std::back_inserter(gone),
                         [&](const std::string& name) { return !is_in_a_task(step, name); });
  }
  std::string html = html_element("h4", step.step);
  html += html_parent(R"(ol class="tasks" aria-label="Tasks, front first")", tasks);
  if (!gone.empty()) {
    html += html_element(R"(p class="gone")", fmt::format("Gone: {}", fmt::join(gone, ", ")));
  }
  if (!step.result.empty()) html += html_parent("p", html_element("code", step.result));
  if (step.pending > 0) html += html_element("p", fmt::format("Pending: {}", step.pending));
  html += html_list(R"(ul class="reasons")", step.reasons) + html_list("ul", step.events);
  return html_parent(R"(div class="step")", html) + "\n";
}

std::string playthrough_as_html(const Playthrough& playthrough) {
  const TracedStep at_boot;
  std::string steps;
  const TracedStep* before = &at_boot;
  for (const TracedStep& step : playthrough.steps) {
    steps += step_as_html(step, *before);
    before = &step;
  }
  return html_element("h3", "The steps on API " + print_api_levels(playthrough.levels, ", ")) +
         html_parent(R"(div class="player")", steps);
}

std::string fixes_as_html(const std::vector<Fix>& fixes) {
  std::string items;
  for (const Fix& fix : fixes) {
    std::string item = html_element("strong", fix.change);
    if (fix.location) item += " " + html_element("code", describe_location(*fix.location));
    item += html_element("p", fix.brings.empty() ? "It brings no new finding." : "It brings:");
    items += html_parent("li", item + html_list("ul", fix.brings));
  }
  return items.empty() ? "" : "<h3>Fixes</h3>" + html_parent(R"(ol class="fixes")", items);
}

std::string severity_as_html(Severity severity) {
  return html_element(fmt::format(R"(span class="badge {}")", name_of(severity)),
                      name_of(severity));
}

std::string finding_as_html(const Account& account, std::size_t number) {
  const Finding& finding = account.finding;
  std::string html = html_parent(
      "h2", severity_as_html(finding.severity) + " " + html_element("span", finding.invariant));
  html += html_element(R"(p class="message")", finding.message);
  std::string facts;
  const auto add_fact = [&](std::string_view term, std::string_view text) {
    if (!text.empty()) facts += html_element("dt", term) + html_element("dd", text);
  };
  add_fact("Expected", invariant_sentence(finding.invariant));
  add_fact("Releases", describe_releases(finding.api));
  add_fact("Source", finding.location ? describe_location(*finding.location) : "");
  add_fact("Known break", finding.known_break);
  html += html_parent("dl", facts) + "\n";
  for (const Playthrough& each : account.playthroughs) html += playthrough_as_html(each);
  html += fixes_as_html(finding.fixes);
  if (!account.adb.empty()) {
    html += html_details("See it on a device",
                         html_element("pre", fmt::format("{}", fmt::join(account.adb, "\n"))));
  }
  const std::string scenario = account.saved.empty() ? "" : html_element("pre", account.scenario);
  html += html_details("Replay it", scenario + html_element("pre", account.replay));
  return html_parent(fmt::format(R"(article id="finding-{}" tabindex="-1")", number), html) + "\n";
}

std::string contents_as_html(const std::vector<Finding>& findings) {
  if (findings.size() < 2) return "";
  std::string items;
  std::size_t number = 0;
  for (const Finding& finding : findings) {
    const std::string link = fmt::format(R"(a href="#finding-{}")", ++number);
    items += html_parent(
        "li", severity_as_html(finding.severity) + " " + html_element(link, finding.message));
  }
  return html_parent(R"(nav aria-label="Findings")", html_parent("ol", items)) + "\n";
}

std::string tallies_as_html(std::string_view title, const std::vector<Tally>& tallies) {
  std::string rows;
  for (const Tally& tally : tallies) {
    rows += html_parent("tr", html_element(R"(th scope="row")", tally.name) +
                                  html_element("td", with_thousands(tally.count)));
  }
  return rows.empty() ? "" : html_details(title, html_parent("table", rows));
}

std::string background_as_html(const Report& report, const ReportOptions& options) {
  std::string html;
  const std::string graph = report.checked_apps ? navigation_svg(*report.checked_apps) : "";
  if (!graph.empty()) {
    html +=
        "<h2>Navigation graph</h2>" +
        html_parent(R"(div class="graph" role="group" aria-label="Routes" tabindex="0")", graph);
  }
  html += "<h2>The run</h2>" + html_list("ul", summary_sentences(report, options));
  std::vector<std::string> accepted;
  accepted.reserve(options.accepted.size());
  for (const Finding& finding : options.accepted) accepted.push_back(finding.message);
  if (!accepted.empty()) html += html_details("Accepted findings", html_list("ul", accepted));
  html += tallies_as_html(kPreconditionsTitle, report.invariants);
  html += tallies_as_html(kKnownBreaksTitle, those_reached(report.known_breaks));
  html += tallies_as_html("How often each decision reason was reached", report.reasons);
  return html_parent("section", html);
}

std::string subject_of_page(const Report& report) {
  if (!report.checked_apps || report.checked_apps->catalog.apps.size() <= kBuiltInApps) {
    return "the platform's invariants";
  }
  const Catalog& catalog = report.checked_apps->catalog;
  return std::string(catalog.names[catalog.apps[kBuiltInApps].package]);
}

constexpr std::string_view kPageFrame = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="generator" content="launchcheck {version}">
{title}
<style>
{style}</style>
</head>
<body>
<header>{header}</header>
<main>
{main}
</main>
<script>
{script}</script>
</body>
</html>
)";

}  // namespace

std::string html_report(const Report& report, const ReportOptions& options) {
  const std::string title = "launchcheck: " + subject_of_page(report);
  const std::string header =
      html_element("h1", title) + html_element("p", summary_headline(report, options));
  std::string main = contents_as_html(report.findings);
  std::size_t number = 0;
  for (const Account& each : accounts_of(report, options)) main += finding_as_html(each, ++number);
  main += background_as_html(report, options);
  return fmt::format(kPageFrame, fmt::arg("version", product_version()),
                     fmt::arg("title", html_element("title", title)), fmt::arg("style", kPageStyle),
                     fmt::arg("header", header), fmt::arg("main", main),
                     fmt::arg("script", kPageScript));
}

}  // namespace launchcheck
