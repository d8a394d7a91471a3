#include <fmt/core.h>

#include <algorithm>

#include "cli/check/request.h"
#include "cli/driver/options.h"
#include "formats/driver/findings.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"

namespace launchcheck {
namespace {

void choose_visible_invariants(const std::vector<std::string>& names, AgainstSearch& search,
                               SearchOptions& options) {
  std::vector<std::string_view> known{kMatchesModel};
  for (const VisibleInvariant& each : visible_invariants()) known.push_back(info_of(each.id).name);
  search.reports_differences = std::ranges::count(names, kMatchesModel) > 0;
  options.invariants = {};
  for (const std::string& name : names) {
    if (std::ranges::count(known, name) == 0) {
      throw InputError(fmt::format("--only: {} is no invariant that a driver's answers show{}",
                                   quote_for_message(name), did_you_mean(name, known)));
    }
    if (const Invariant* invariant = find_invariant(name)) options.invariants.insert(invariant->id);
  }
}

}  // namespace

Report check_against_driver(const CheckRequest& request, const Arguments& arguments,
                            Console& console) {
  if (!arguments.operands().empty() || request.exhaustive_depth) {
    throw InputError(
        "--against plays random cases on generated apps, so it takes neither an APP nor "
        "--exhaustive");
  }
  note_unused_options(arguments, console, {"--jobs", "--memory", "--package"}, "with --against");
  ProgressLine line(console);
  SearchOptions options{
      .levels = {only_level(request.levels)},
      .strictness = arguments.has("--strict") ? Strictness::strict : Strictness::allow_known_breaks,
      .fail_fast = arguments.has("--fail-fast"),
      .time = request.cases || request.time ? request.time : kDefaultCheckTime,
      .stop = request.stop,
      .on_progress = [&](const SearchProgress& now) {
        line.show(fmt::format("{:.0f} s: {} cases, {} steps, {}", now.elapsed.count(), now.cases,
                              now.steps, now.has_findings ? "with findings" : "nothing found yet"));
      }};
  AgainstSearch search{.seed = request.seed, .cases = request.cases};
  if (arguments.has("--extended")) search.features = Features::all();
  if (arguments.has("--only")) choose_visible_invariants(arguments.list("--only"), search, options);

  Driver driver(driver_options(arguments, request.stop));
  const AgainstResult result = check_against(driver, search, options);
  line.clear();
  for (const std::string& notice : notices_of(result, search.features)) console.notice(notice);
  return report_of(result);
}

}  // namespace launchcheck
