#include "properties/apps/fixes/change.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <set>

#include "properties/apps/findings/wording.h"
#include "properties/apps/judge/moment.h"

namespace launchcheck::apps {
namespace {

constexpr std::size_t kMostCallsListed = 3;

std::string package_of(const Catalog& catalog) {
  return std::string(catalog.names[catalog[kCheckedApp].package]);
}

std::string own_affinity_for(const Catalog& catalog, ComponentId id) {
  return fmt::format("{}.{}", package_of(catalog), simple_name(catalog, id));
}

void change_flags(const Change& change, Start& start, bool is_listed_call) {
  if (is_listed_call) start.intent.flags.add(change.added_flags);
  if (change.requests_lose_new_task && start.request >= 0) {
    start.intent.flags.remove(Flag::new_task);
  }
}

void move_icon_to_forwarder(ComponentId main, Declarations& declared) {
  Catalog& catalog = declared.catalog;
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    if (catalog.target_of(ComponentId(i)) == main) catalog.activities[i].launcher = false;
  }
  const std::string name = fmt::format("{}Launcher", simple_name(catalog, main));
  const ComponentId forwarder =
      catalog.add(ActivityInfo{.app = kCheckedApp,
                               .name = catalog.names.intern(name),
                               .task_affinity = catalog[main].task_affinity,
                               .launcher = true});
  declared.routes.push_back({.app = kCheckedApp,
                             .from = forwarder,
                             .start = {.intent = {.component = main}},
                             .finishes_caller = true});
}

std::string setting_for(const Change& change, const Catalog& catalog, Trait trait) {
  const TraitInfo& info = info_of(trait);
  if (trait != Trait::own_affinity) {
    return fmt::format("android:{}=\"{}\"", info.attribute, info.value);
  }
  if (change.activities.size() > 1) return "a distinct android:taskAffinity";
  return fmt::format("android:taskAffinity=\"{}\"",
                     own_affinity_for(catalog, change.activities.front()));
}

std::string describe_attributes(const Change& change, const Catalog& catalog) {
  const std::string where =
      change.whole_app ? "the <application>" : list_of(catalog, change.activities);
  if (change.removed && info_of(*change.removed).attribute == "launchMode") {
    return fmt::format("Set android:launchMode=\"standard\" on {}", where);
  }
  if (change.removed) {
    return fmt::format("Remove android:{} from {}", info_of(*change.removed).attribute, where);
  }
  std::string settings;
  for (const Trait trait : change.added) {
    settings += (settings.empty() ? "" : " and ") + setting_for(change, catalog, trait);
  }
  return fmt::format("Set {} on {}", settings, where);
}

std::string describe_calls(const Change& change, const Catalog& catalog) {
  std::string calls;
  for (std::size_t i = 0; i < std::min(change.calls.size(), kMostCallsListed); ++i) {
    const auto [source, target] = change.calls[i];
    calls += fmt::format("{}where {} starts {}", i == 0 ? "" : ", ",
                         source ? simple_name(catalog, source) : "a notification or service",
                         simple_name(catalog, target));
  }
  if (change.calls.size() > kMostCallsListed) {
    calls += fmt::format(", and in {} more such places", change.calls.size() - kMostCallsListed);
  }
  return fmt::format("Add {} {}",
                     change.added_flags.has(Flag::reorder_to_front)
                         ? "FLAG_ACTIVITY_REORDER_TO_FRONT"
                         : "FLAG_ACTIVITY_CLEAR_TOP | FLAG_ACTIVITY_SINGLE_TOP",
                     calls);
}

}  // namespace

void apply(const Change& change, const CheckedApp& app, Declarations& declared) {
  Catalog& catalog = declared.catalog;
  const std::set<ComponentId> changed(change.activities.begin(), change.activities.end());
  for (std::size_t i = 0; i < catalog.activities.size(); ++i) {
    const ComponentId target = catalog.target_of(ComponentId(i));
    if (!changed.contains(target)) continue;
    ActivityInfo& activity = catalog.activities[i];
    if (change.removed) set_trait(app, activity, *change.removed, false);
    for (const Trait trait : change.added) {
      set_trait(app, activity, trait, true,
                catalog.names.intern(own_affinity_for(catalog, target)));
    }
  }
  if (change.adds_forwarder) move_icon_to_forwarder(change.activities.front(), declared);
  if (change.min_sdk) catalog[kCheckedApp].min_sdk = change.min_sdk;
  for (Route& route : declared.routes) {
    if (route.app != kCheckedApp) continue;
    const Change::Call call{
        route.from ? catalog.target_of(route.from) : route.from,
        route.to_any ? ComponentId{}
                     : target_of(catalog, {.kind = StepKind::start, .start = route.start})};
    change_flags(change, route.start, std::ranges::binary_search(change.calls, call));
  }
}

void apply(const Change& change, const CheckedApp& app, std::vector<Step>& steps) {
  for (Step& step : steps) {
    if (step.kind != StepKind::start) continue;
    const auto call =
        std::ranges::find(change.calls, target_of(app.catalog(), step), &Change::Call::target);
    change_flags(change, step.start, call != change.calls.end());
  }
}

Fix describe(const Change& change, const Stage& stage) {
  const Catalog& catalog = stage.catalog();
  const auto on_application = [&](const char* attribute) -> std::optional<SourceLocation> {
    const SourceLocation* location = stage.declared.source_of(package_of(catalog), attribute);
    return location == nullptr ? std::nullopt : std::optional(*location);
  };
  if (change.min_sdk) {
    return {fmt::format("Raise minSdk to {}", number(*change.min_sdk)), on_application("minSdk")};
  }
  if (change.requests_lose_new_task) {
    return {"Drop FLAG_ACTIVITY_NEW_TASK from starts for a result"};
  }
  if (!change.calls.empty()) return {describe_calls(change, catalog)};
  if (change.adds_forwarder) {
    return {fmt::format(
                "Move the launcher filter to a new standard activity that starts {} and finishes",
                simple_name(catalog, change.activities.front())),
            location_of(stage.declared, change.activities.front(), "")};
  }
  const Trait trait = change.removed ? *change.removed : change.added.front();
  return {describe_attributes(change, catalog),
          change.whole_app
              ? on_application("taskAffinity")
              : location_of(stage.declared, change.activities.front(), info_of(trait).attribute)};
}

}  // namespace launchcheck::apps
