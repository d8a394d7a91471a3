#include "formats/scenario/syntax/component_names.h"

namespace launchcheck::syntax {

std::string_view simple_name(std::string_view class_name) {
  const std::string_view last = class_name.substr(class_name.rfind('.') + 1);
  return last.empty() ? class_name : last;
}

void ComponentNames::update(const Catalog& catalog) {
  for (; apps_known_ < catalog.apps.size(); ++apps_known_) {
    apps_[std::string(catalog.names[catalog.apps[apps_known_].package])] = AppId(apps_known_);
  }
  for (; components_known_ < catalog.activities.size(); ++components_known_) {
    const ComponentId id(components_known_);
    const AppId app = catalog[id].app;
    const std::string_view whole = catalog.names[catalog[id].name];
    offer(app, whole, id, Fit::whole);
    if (id == kHomeActivity) continue;  // The word `home` names it.
    // Between apps a whole name is no better than a simple one: `Main` and `com.two.Main` clash.
    offer({}, whole, id, id.index() < kBuiltInActivities ? Fit::built_in : Fit::simple);

    const std::string_view simple = simple_name(whole);
    const std::string_view nested = simple.substr(simple.rfind('$') + 1);
    for (const AppId scope : {app, AppId{}}) {
      if (simple != whole) offer(scope, simple, id, Fit::simple);
      if (nested != simple && !nested.empty()) offer(scope, nested, id, Fit::nested);
    }
  }
}

AppId ComponentNames::find_app(const std::string& package) const {
  const auto found = apps_.find(package);
  return found == apps_.end() ? AppId{} : found->second;
}

ComponentNames::Match ComponentNames::find(AppId app, std::string name) const {
  const auto found = matches_.find({app, std::move(name)});
  return found == matches_.end() ? Match{} : found->second;
}

std::vector<std::string_view> ComponentNames::names_in(AppId app) const {
  std::vector<std::string_view> names;
  for (const auto& [key, match] : matches_) {
    if (key.first == app && match.fit != Fit::built_in) names.emplace_back(key.second);
  }
  return names;
}

void ComponentNames::offer(AppId app, std::string_view name, ComponentId component, Fit fit) {
  Match& match = matches_[{app, std::string(name)}];
  if (!match.component || fit < match.fit) {
    match = {.component = component, .fit = fit};
  } else if (fit == match.fit) {
    match.rival = component;
  }
}

}  // namespace launchcheck::syntax
