#include "formats/report/account/account.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/report/account/adb.h"
#include "formats/scenario/printer.h"
#include "formats/text/escape.h"
#include "properties/apps/app_invariants.h"

namespace launchcheck {
namespace {

bool end_alike(const std::vector<TracedStep>& left, const std::vector<TracedStep>& right) {
  return left.size() == right.size() && left.back().events == right.back().events &&
         print_tasks(left.back().tasks) == print_tasks(right.back().tasks);
}

std::vector<Playthrough> playthroughs_of(const Finding& finding, const ApiLevels& checked) {
  const Scenario& scenario = finding.scenario;
  if (scenario.steps.empty()) return {};
  const ApiLevel own = scenario.levels.empty() ? kNewestLevel : scenario.levels.back();
  std::vector<Playthrough> all = {{.steps = trace_scenario(scenario, own)}};

  // Other findings are the same fault on every release, and one picture tells it.
  const bool compares = finding.invariant == id_of(AppInvariant::same_on_all_releases);
  for (const ApiLevel level : compares ? checked : ApiLevels{}) {
    std::vector<TracedStep> steps = trace_scenario(scenario, level);
    auto alike = std::ranges::find_if(
        all, [&](const Playthrough& known) { return end_alike(known.steps, steps); });
    if (alike == all.end()) alike = all.emplace(all.end());
    alike->levels.push_back(level);
    alike->steps = std::move(steps);
  }
  if (all.front().levels.empty()) all.front().levels = {own};
  return all;
}

std::string replay_command(const Account& account, const std::string& against) {
  std::string command = "launchcheck run ";
  command += against.empty() ? "--trace" : "--against " + quote_for_shell(against);
  if (account.saved.empty()) return fmt::format("{} - <<'END'\n{}END", command, account.scenario);
  const std::string file = account.saved.string();
  return fmt::format("{} {}", command, quote_for_shell(file.starts_with('-') ? "./" + file : file));
}

}  // namespace

std::vector<Account> accounts_of(const Report& report, const ReportOptions& options) {
  std::vector<Account> accounts;
  for (const Finding& finding : report.findings) {
    Account account{.finding = finding,
                    .scenario = print_scenario(finding.scenario),
                    .playthroughs = playthroughs_of(finding, report.api)};
    if (!options.saved.empty()) account.saved = options.saved.at(accounts.size());
    account.replay = replay_command(account, options.against);
    if (report.checked_apps) account.adb = adb_commands(finding, *report.checked_apps);
    accounts.push_back(std::move(account));
  }
  return accounts;
}

}  // namespace launchcheck
