// Changes to a scenario that must change nothing of what happens in it.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "properties/replay/observation.h"
#include "properties/shrink/shrinker.h"
#include "properties/testing/for_all_cases.h"
#include "properties/transplant.h"

namespace launchcheck {
namespace {

using Metamorphosis = Scenario (*)(Scenario);

/// New names, in the opposite order both as text and as symbols.
Scenario with_everything_renamed(Scenario scenario) {
  Catalog& catalog = scenario.declared.catalog;
  std::vector<Symbol> renamed(catalog.names.size());
  for (std::size_t i = renamed.size(); i-- > 0;) {
    renamed[i] = catalog.names.intern(fmt::format("n{:03}", renamed.size() - i));
  }
  const auto rename = [&](Symbol& name) { name = name ? renamed[name.index()] : name; };
  for (AppInfo& app : std::span(catalog.apps).subspan(kBuiltInApps)) {
    rename(app.package);
    rename(app.shared_user_id);
  }
  for (ActivityInfo& activity : std::span(catalog.activities).subspan(kBuiltInActivities)) {
    rename(activity.name);
    rename(activity.task_affinity);
  }
  return scenario;
}

/// Installs it first, so that every other app and activity gets a new id. It copies their names and
/// affinities, which means nothing while it never runs.
Scenario with_an_unrelated_app(Scenario scenario) {
  const Catalog before = scenario.declared.catalog;
  Catalog& catalog = scenario.declared.catalog;
  catalog.uninstall_all();
  ActivityInfo stranger = before.activities[kBuiltInActivities];
  stranger.app = catalog.add(AppInfo{.package = catalog.names.intern("com.unrelated")});
  catalog.add(stranger);
  for (const AppInfo& app : std::span(before.apps).subspan(kBuiltInApps)) catalog.add(app);
  for (ActivityInfo activity : std::span(before.activities).subspan(kBuiltInActivities)) {
    activity.app = AppId(activity.app.index() + 1);
    if (activity.target) activity.target = ComponentId(activity.target.index() + 1);
    catalog.add(activity);
  }
  for (IntentFilter filter : before.filters) {
    filter.component = ComponentId(filter.component.index() + 1);
    catalog.filters.push_back(filter);
  }
  scenario.steps = transplant(scenario.steps, before, catalog).value_or(std::vector<Step>{});
  return scenario;
}

Scenario with_the_scan_for_the_index(Scenario scenario) {
  scenario.declared.settings.lookup = Lookup::scan;
  return scenario;
}

Scenario with_explanations(Scenario scenario) {
  scenario.declared.settings.explain = true;
  return scenario;
}

/// What is seen after each step, with declared ids counted from the last, which all changes keep.
std::vector<Observation> story_of(const Scenario& scenario) {
  const Catalog& catalog = scenario.declared.catalog;
  const auto recount = [&](Instance& instance) {
    if (!instance || instance.component.index() < kBuiltInActivities) return;
    instance.component =
        ComponentId(kBuiltInActivities + catalog.activities.size() - instance.component.index());
  };
  Device device(catalog, Release(scenario.levels.front()), scenario.declared.settings);
  std::vector<Observation> story;
  for (const Step& step : scenario.steps) {
    device.apply(step);
    Observation& seen = story.emplace_back(observe(device));
    recount(seen.resumed);
    for (std::vector<Instance>& task : seen.tasks) std::ranges::for_each(task, recount);
    for (Event& event : seen.events) {
      recount(event.instance);
      if (event.app && event.app.index() >= kBuiltInApps) {
        event.app = AppId(kBuiltInApps + catalog.apps.size() - event.app.index());
      }
    }
  }
  return story;
}

::testing::AssertionResult changes_nothing(Metamorphosis change) {
  Generator generator;
  const StillFails differs = [&](const Scenario& scenario) {
    return story_of(scenario) != story_of(change(scenario));
  };
  return for_all_cases(300, [&](ChoiceSource& choices, ApiLevel level) -> std::string {
    const Scenario scenario = generate_case(generator, choices, level);
    if (!differs(scenario)) return {};
    return "The change matters in:\n" +
           print_scenario(shrink(scenario, differs, {.drop_declarations = false}));
  });
}

TEST(Metamorphic, RenamingChangesNothing) { EXPECT_TRUE(changes_nothing(with_everything_renamed)); }

TEST(Metamorphic, AnUnrelatedAppChangesNothing) {
  EXPECT_TRUE(changes_nothing(with_an_unrelated_app));
}

TEST(Metamorphic, ScanningChangesNothing) {
  EXPECT_TRUE(changes_nothing(with_the_scan_for_the_index));
}

TEST(Metamorphic, ExplainingChangesNothing) { EXPECT_TRUE(changes_nothing(with_explanations)); }

TEST(Metamorphic, AChangeThatMattersIsNoticed) {
  EXPECT_FALSE(changes_nothing([](Scenario scenario) {
    scenario.declared.catalog.activities[kBuiltInActivities].no_history = true;
    return scenario;
  }));
}

/// The declarations without their order and ids, which printing need not keep.
std::multiset<std::string> declared_facts(const Catalog& catalog) {
  const auto texts = [&](const std::vector<Symbol>& symbols) {
    std::string joined;
    for (const Symbol symbol : symbols) joined.append(catalog.names[symbol]).append(",");
    return joined + ";";
  };
  std::multiset<std::string> facts;
  for (const AppInfo& app : catalog.apps) {
    facts.insert(fmt::format("{} {} {} {}", texts({app.package, app.shared_user_id}),
                             texts(app.permissions), number(app.target_sdk.value_or(ApiLevel{})),
                             app.lock_task_allowed));
  }
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    const ActivityInfo& a = catalog.activities[i];
    std::string fact = catalog.full_name(ComponentId(i)) +
                       catalog.full_name(catalog.target_of(ComponentId(i))) +
                       texts({a.task_affinity, a.permission});
    for (const int value : std::initializer_list<int>{
             static_cast<int>(a.launch_mode), static_cast<int>(a.document_launch_mode),
             static_cast<int>(a.lock_task_mode), a.max_recents}) {
      fact += std::to_string(value);
    }
    for (const bool value :
         {a.launcher, a.exported, a.enabled, a.no_history, a.no_display, a.allow_task_reparenting,
          a.clear_task_on_launch, a.finish_on_task_launch, a.always_retain_task_state,
          a.relinquish_task_identity, a.exclude_from_recents, a.auto_remove_from_recents,
          a.show_for_all_users}) {
      fact += value ? 'y' : 'n';
    }
    facts.insert(fact);
  }
  for (const IntentFilter& f : catalog.filters) {
    std::string fact = catalog.full_name(f.component) + std::to_string(f.priority);
    for (const auto* list : {&f.actions, &f.categories, &f.schemes, &f.hosts, &f.paths,
                             &f.path_prefixes, &f.path_suffixes, &f.path_patterns, &f.mime_types}) {
      fact += texts(*list);
    }
    facts.insert(fact);
  }
  return facts;
}

TEST(Metamorphic, PrintingAndParsingGivesAScenarioBack) {
  Generator generator;
  EXPECT_TRUE(for_all_cases(300, [&](ChoiceSource& choices, ApiLevel level) -> std::string {
    const Scenario scenario = generate_case(generator, choices, level);
    const std::string text = print_scenario(scenario);
    const Scenario parsed = parse_scenarios(text).front();
    Scenario moved = parsed;
    const auto steps =
        transplant(scenario.steps, scenario.declared.catalog, moved.declared.catalog);
    const bool same =
        steps == parsed.steps && parsed.levels == scenario.levels &&
        parsed.declared.settings == scenario.declared.settings &&
        declared_facts(parsed.declared.catalog) == declared_facts(scenario.declared.catalog) &&
        print_scenario(parsed) == text;
    return same ? "" : "This does not come back:\n" + text;
  }));
}

}  // namespace
}  // namespace launchcheck
