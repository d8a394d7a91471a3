#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "formats/driver/protocol/request.h"
#include "formats/driver/protocol/terms.h"

namespace launchcheck {
namespace wire {
namespace {

bool is_optional_switch(bool ActivityInfo::* member) {
  return member == &ActivityInfo::enabled || member == &ActivityInfo::no_display ||
         member == &ActivityInfo::auto_remove_from_recents ||
         member == &ActivityInfo::show_for_all_users;
}

Json symbols_json(const std::vector<Symbol>& symbols, const Names& names) {
  Json list = Json::array();
  for (const Symbol symbol : symbols) list.push_back(names[symbol]);
  return list;
}

Json activity_json(const ActivityInfo& info, const Catalog& catalog) {
  Json json;
  json["name"] = catalog.names[info.name];
  json["targetActivity"] = symbol_json(info.target ? catalog[info.target].name : Symbol{}, catalog);
  json["launcher"] = info.launcher;
  json["launchMode"] = syntax::word_for(syntax::kLaunchModes, info.launch_mode);
  json["documentLaunchMode"] =
      syntax::word_for(syntax::kDocumentLaunchModes, info.document_launch_mode);
  json["taskAffinity"] = symbol_json(info.task_affinity, catalog);
  const auto write_switches = [&](const auto& switches) {
    for (const auto& [key, member] : switches) {
      const bool is_default = info.*member == ActivityInfo{}.*member;
      if (!is_optional_switch(member) || !is_default) json[key] = info.*member;
    }
  };
  write_switches(syntax::kComponentSwitches);
  write_switches(syntax::kActivitySwitches);
  if (info.permission) json["permission"] = catalog.names[info.permission];
  if (info.max_recents != 0) json["maxRecents"] = info.max_recents;
  if (info.lock_task_mode != LockTaskMode::normal) {
    json["lockTaskMode"] = syntax::word_for(syntax::kLockTaskModes, info.lock_task_mode);
  }
  return json;
}

Json filter_json(const IntentFilter& filter, const Names& names) {
  Json json = Json::object();
  for (const auto& [key, member] : syntax::kFilterLists) {
    if (!(filter.*member).empty()) json[key] = symbols_json(filter.*member, names);
  }
  if (filter.priority != 0) json["priority"] = filter.priority;
  return json;
}

Json app_json(const AppInfo& app, const Catalog& catalog, ApiLevel level) {
  Json json;
  json["package"] = catalog.names[app.package];
  json["targetSdk"] = number(app.target_sdk.value_or(level));
  json["sharedUserId"] = symbol_json(app.shared_user_id, catalog);
  json["permissions"] = symbols_json(app.permissions, catalog.names);
  json["activities"] = Json::array();
  if (app.lock_task_allowed) json["lockTaskAllowed"] = true;
  return json;
}

std::vector<Symbol> read_symbols(const Members& members, std::string_view key, Names& names) {
  std::vector<Symbol> symbols;
  for (const Json& text : members.list(key)) symbols.push_back(names.intern(text_of(text, key)));
  return symbols;
}

AppInfo read_app_info(const Members& members, Catalog& catalog) {
  AppInfo app{.package = catalog.names.intern(members.text("package")),
              .shared_user_id = read_symbol(members, "sharedUserId", catalog),
              .permissions = read_symbols(members, "permissions", catalog.names),
              .lock_task_allowed = members.boolean("lockTaskAllowed", false)};
  if (members.find("targetSdk") != nullptr) {
    app.target_sdk = static_cast<ApiLevel>(members.number("targetSdk", 1, syntax::kLargestSdk));
  }
  return app;
}

void read_launch_attributes(const Json& json, Catalog& catalog, ActivityInfo& info) {
  const Members members(json);
  // Here null is not the same as absent: it is no affinity.
  info.task_affinity = json.contains("taskAffinity") ? read_symbol(members, "taskAffinity", catalog)
                                                     : catalog[info.app].package;
  if (catalog.names[info.task_affinity].empty()) info.task_affinity = {};
  read_term(members, "launchMode", syntax::kLaunchModes, info.launch_mode);
  read_term(members, "documentLaunchMode", syntax::kDocumentLaunchModes, info.document_launch_mode);
  read_term(members, "lockTaskMode", syntax::kLockTaskModes, info.lock_task_mode);
  if (members.find("maxRecents") != nullptr) {
    info.max_recents = static_cast<std::uint8_t>(members.number("maxRecents", 0, UINT8_MAX));
  }
  for (const auto& [key, member] : syntax::kActivitySwitches) {
    info.*member = members.boolean(key, info.*member);
  }
}

/// Reads what an alias does not take from its target.
void read_own_attributes(const Members& members, Catalog& catalog, ComponentId id) {
  ActivityInfo& info = catalog[id];
  info.launcher = members.boolean("launcher", false);
  info.permission = read_symbol(members, "permission", catalog);
  for (const auto& [key, member] : syntax::kComponentSwitches) {
    info.*member = members.boolean(key, info.*member);
  }
  for (const Json& entry : members.list("filters")) {
    const Members lists(entry);
    IntentFilter filter{.component = id, .priority = lists.number_or("priority", 0)};
    for (const auto& [key, member] : syntax::kFilterLists) {
      filter.*member = read_symbols(lists, key, catalog.names);
    }
    catalog.filters.push_back(std::move(filter));
  }
}

void read_components(const Json& list, AppId app, Catalog& catalog) {
  std::map<std::string, ComponentId> by_name;
  for (const Json& entry : list) {
    const Members members(entry);
    const std::string& name = members.text("name");
    if (by_name.contains(name)) throw ProtocolError(quote_for_message(name) + " is declared twice");
    ActivityInfo info{.app = app, .name = catalog.names.intern(name)};
    ComponentId id;
    if (const std::string* target = members.optional_text("targetActivity")) {
      const auto found = by_name.find(*target);
      if (found == by_name.end()) {
        throw ProtocolError("the target " + quote_for_message(*target) + " must precede its alias");
      }
      id = catalog.add_alias(info.name, found->second);
    } else {
      read_launch_attributes(entry, catalog, info);
      id = catalog.add(info);
    }
    by_name[name] = id;
    read_own_attributes(members, catalog, id);
  }
}

}  // namespace
}  // namespace wire

std::string write_reset(const Declarations& declared, ApiLevel level, bool with_filters) {
  using wire::Json;
  const Catalog& catalog = declared.catalog;
  std::vector<Json> activities;
  for (const ActivityInfo& info : std::span(catalog.activities).subspan(kBuiltInActivities)) {
    activities.push_back(wire::activity_json(info, catalog));
  }
  for (const IntentFilter& filter : catalog.filters) {
    if (!with_filters) break;
    activities[filter.component.index() - kBuiltInActivities]["filters"].push_back(
        wire::filter_json(filter, catalog.names));
  }

  Json request;
  request["op"] = "reset";
  Json& apps = request["apps"] = Json::array();
  for (const AppInfo& app : std::span(catalog.apps).subspan(kBuiltInApps)) {
    apps.push_back(wire::app_json(app, catalog, level));
  }
  for (std::size_t i = 0; i < activities.size(); ++i) {
    const AppId app = catalog.activities[kBuiltInActivities + i].app;
    apps[app.index() - kBuiltInApps]["activities"].push_back(std::move(activities[i]));
  }
  if (const auto cap = declared.settings.overview_cap) request["overviewCap"] = *cap;
  return wire::to_line(request);
}

Declarations read_reset(const wire::Members& request) {
  Declarations declared;
  Catalog& catalog = declared.catalog;
  std::set<Symbol> packages;
  for (const wire::Json& entry : request.list("apps")) {
    const wire::Members members(entry);
    const AppId app = catalog.add(wire::read_app_info(members, catalog));
    if (!packages.insert(catalog[app].package).second) {
      throw ProtocolError(quote_for_message(members.text("package")) + " is declared twice");
    }
    wire::read_components(members.list("activities"), app, catalog);
  }
  if (request.find("overviewCap") != nullptr) {
    declared.settings.overview_cap = request.number("overviewCap", 1);
  }
  return declared;
}

}  // namespace launchcheck
