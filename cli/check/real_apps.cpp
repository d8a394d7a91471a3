#include <filesystem>
#include <set>
#include <utility>

#include "cli/app_arguments.h"
#include "cli/check/request.h"
#include "formats/app/load_apps.h"
#include "formats/scenario/parser.h"
#include "properties/apps/check_forms.h"
#include "properties/transplant.h"

namespace launchcheck {
namespace {

/// A scenario file also says which starts the app makes, and on which levels to check it.
void add_scenarios_of(const std::string& file, Catalog& catalog, AppCheckOptions& options,
                      std::set<ApiLevel>& levels) {
  for_each_scenario(read_scenario_file(file), file, {}, [&](const Scenario& scenario) {
    if (!scenario.any_level) levels.insert(scenario.levels.begin(), scenario.levels.end());
    auto steps = transplant(scenario.steps, scenario.declared.catalog, catalog);
    if (steps && !steps->empty()) options.observed.push_back(std::move(*steps));
  });
}

}  // namespace

Report check_real_apps(const CheckRequest& request, const Arguments& arguments, Console& console) {
  note_unused_options(arguments, console, {"--strict", "--fail-fast", "--memory"}, "with an APP");
  AppCheckOptions options{.levels = request.levels,
                          .seed = request.seed,
                          .cases = request.cases,
                          .time = request.time,
                          .jobs = request.jobs,
                          .exhaustive_depth = request.exhaustive_depth,
                          .stop = request.stop};
  for (const std::string& name : arguments.list("--only")) {
    const std::optional<AppInvariant> invariant = find_app_invariant(name);
    if (!invariant) refuse_invariant_name(name);
    options.only.push_back(*invariant);
  }

  Notices notices;
  std::vector<AppsSince> forms =
      load_apps_by_level(app_paths(arguments), read_app_options(arguments), notices);
  for (const std::string& notice : notices) console.notice(notice);

  Catalog& catalog = forms.back().declared.catalog;
  std::set<ApiLevel> stated_levels;
  for (const std::string& app : arguments.operands()) {
    if (is_scenario_path(app)) add_scenarios_of(app, catalog, options, stated_levels);
  }
  if (options.levels.empty()) options.levels.assign(stated_levels.begin(), stated_levels.end());
  return check_app_forms(std::move(forms), options);
}

}  // namespace launchcheck
