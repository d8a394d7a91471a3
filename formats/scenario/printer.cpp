#include "formats/scenario/printer.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "formats/scenario/api_levels.h"
#include "formats/scenario/syntax/statement.h"
#include "formats/scenario/syntax/statement_printer.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck {
namespace syntax {
namespace {

std::string title_word(const std::string& title) {
  const bool plain = title.find_first_of("\"#") == std::string::npos && !title.starts_with(' ') &&
                     !title.ends_with(' ') && escape_for_terminal(title) == title;
  return plain ? title : quote(title);
}

std::string app_line(const StatementPrinter& printer, AppId id, bool fully_routed) {
  const AppInfo& app = printer.catalog()[id];
  std::string text = "app " + printer.package(id);
  if (app.min_sdk) text += key_value("minSdk", number(*app.min_sdk));
  if (app.target_sdk) text += key_value("targetSdk", number(*app.target_sdk));
  text += printer.attribute("sharedUserId", app.shared_user_id);
  std::string_view separator = " permission=";
  for (const Symbol permission : app.permissions) {
    text.append(separator).append(as_word(printer.catalog().names[permission], ","));
    separator = ",";
  }
  if (app.lock_task_allowed) text += " lockTaskAllowed=true";
  if (fully_routed) text += " routes=complete";
  return text + "\n";
}

template <typename Switches>
std::string changed_switches(const ActivityInfo& activity, const Switches& switches) {
  constexpr ActivityInfo kDefaults;
  std::string text;
  for (const auto& [key, member] : switches) {
    if (activity.*member != kDefaults.*member) {
      text += key_value(key, word_for(kBooleans, activity.*member));
    }
  }
  return text;
}

std::string launch_attributes(const Catalog& catalog, const ActivityInfo& activity) {
  std::string text;
  if (activity.launch_mode != LaunchMode::standard) {
    text += key_value("launchMode", word_for(kLaunchModes, activity.launch_mode));
  }
  if (activity.task_affinity != catalog[activity.app].package) {
    text += key_value("taskAffinity", as_word(catalog.names[activity.task_affinity]));
  }
  if (activity.document_launch_mode != DocumentLaunchMode::none) {
    text += key_value("documentLaunchMode",
                      word_for(kDocumentLaunchModes, activity.document_launch_mode));
  }
  if (activity.lock_task_mode != LockTaskMode::normal) {
    text += key_value("lockTaskMode", word_for(kLockTaskModes, activity.lock_task_mode));
  }
  if (activity.max_recents != 0) text += key_value("maxRecents", activity.max_recents);
  return text + changed_switches(activity, kActivitySwitches);
}

std::string component_line(const StatementPrinter& printer, ComponentId id) {
  const Catalog& catalog = printer.catalog();
  const ActivityInfo& activity = catalog[id];
  std::string text = activity.target ? "alias " : "activity ";
  text += as_name(catalog.names[activity.name]);
  if (activity.target) {
    text += key_value("targetActivity", as_name(catalog.names[catalog[activity.target].name]));
  }
  if (activity.launcher) text += " launcher";
  if (!activity.target) text += launch_attributes(catalog, activity);
  return text + printer.attribute("permission", activity.permission) +
         changed_switches(activity, kComponentSwitches) + "\n";
}

std::string filter_line(const StatementPrinter& printer, const IntentFilter& filter) {
  std::string text = "filter";
  for (const auto& [key, member] : kFilterLists) {
    for (const Symbol value : filter.*member) text += printer.attribute(key, value);
  }
  if (filter.priority != 0) text += key_value("priority", filter.priority);
  return text + "\n";
}

/// For each app, the lines of its components and their filters.
std::vector<std::string> component_blocks(const StatementPrinter& printer) {
  const Catalog& catalog = printer.catalog();
  std::vector<std::string> filters(catalog.activities.size());
  for (const IntentFilter& filter : catalog.filters) {
    filters[filter.component.index()] += filter_line(printer, filter);
  }
  std::vector<std::string> blocks(catalog.apps.size());
  for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
    blocks[catalog.activities[i].app.index()] +=
        component_line(printer, ComponentId(i)) + filters[i];
  }
  return blocks;
}

std::string declaration_lines(const StatementPrinter& printer, const Declarations& declared) {
  std::string text;
  if (const auto cap = declared.settings.overview_cap) {
    text += "device" + key_value("overviewCap", *cap) + "\n";
  }
  std::vector<AppId> fully_routed = declared.fully_routed;
  std::ranges::sort(fully_routed);
  const std::vector<std::string> blocks = component_blocks(printer);
  auto route = declared.routes.begin();
  for (std::size_t i = kBuiltInApps; i < blocks.size(); ++i) {
    const AppId app(i);
    text += app_line(printer, app, std::ranges::binary_search(fully_routed, app)) + blocks[i];
    for (; route != declared.routes.end() && route->app == app; ++route) {
      text += printer.route(*route, app) + "\n";
    }
  }
  // Routes keep their order, since it steers a check.
  for (; route != declared.routes.end(); ++route) text += printer.route(*route, {}) + "\n";
  return text;
}

}  // namespace
}  // namespace syntax

std::string print_declarations(const Declarations& declared) {
  return syntax::declaration_lines(StatementPrinter(declared.catalog), declared);
}

std::string print_scenario(const Scenario& scenario) {
  std::string text;
  if (!scenario.title.empty()) text += "scenario " + syntax::title_word(scenario.title) + "\n";
  const bool implied = scenario.any_level && scenario.levels == ApiLevels{kNewestLevel};
  if (!scenario.levels.empty() && !implied) {
    text += "api " + print_api_levels(scenario.levels) + "\n";
  }
  const StatementPrinter printer(scenario.declared.catalog);
  text += syntax::declaration_lines(printer, scenario.declared);
  if (!scenario.steps.empty()) text += "\n";

  std::size_t printed = 0;
  const auto print_steps_up_to = [&](std::size_t count) {
    for (; printed < std::min(count, scenario.steps.size()); ++printed) {
      text += printer.step(scenario.steps[printed]) + "\n";
    }
  };
  for (const Expectation& expectation : scenario.expectations) {
    print_steps_up_to(expectation.after_steps);
    text += "expect " + printer.claim(expectation.claim) + "\n";
  }
  print_steps_up_to(scenario.steps.size());
  return text;
}

std::string print_step(const Catalog& catalog, const Step& step) {
  return StatementPrinter(catalog).step(step);
}

std::string print_instance(const Catalog& catalog, Instance instance) {
  return StatementPrinter(catalog).instance(instance);
}

std::string print_flags(Flags flags) {
  std::string text;
  for (const auto& [word, flag] : syntax::kFlags) {
    if (flags.has(flag)) text.append("|").append(word);
    flags.remove(flag);
  }
  if (flags != Flags{} || text.empty()) text += fmt::format("|{:#x}", flags.bits());
  return text.substr(1);
}

}  // namespace launchcheck
