#include "formats/app/side_by_side.h"

#include <utility>

#include "formats/text/escape.h"
#include "formats/text/input_error.h"

namespace launchcheck::app_input {
namespace {

/// Changes one catalog's ids into those that they get when it is appended to another.
class Renumbering {
 public:
  Renumbering(const Catalog& from, Catalog& to)
      : from_(from.names),
        to_(to.names),
        added_apps_(to.apps.size() - kBuiltInApps),
        added_activities_(to.activities.size() - kBuiltInActivities) {}

  template <typename... Parts>
  void operator()(Parts&... parts) {
    (renumber(parts), ...);
  }

 private:
  void renumber(Symbol& symbol) {
    if (symbol) symbol = to_.intern(from_[symbol]);
  }
  void renumber(std::vector<Symbol>& symbols) {
    for (Symbol& symbol : symbols) renumber(symbol);
  }
  void renumber(CategorySet& set) {
    if (!set) return;
    std::vector<Symbol> categories(from_[set].begin(), from_[set].end());
    renumber(categories);
    set = to_.intern_categories(std::move(categories));
  }
  void renumber(AppId& app) const {
    if (app && app.index() >= kBuiltInApps) app = AppId(app.index() + added_apps_);
  }
  void renumber(ComponentId& id) const {
    if (id && id.index() >= kBuiltInActivities) id = ComponentId(id.index() + added_activities_);
  }
  void renumber(Caller& caller) { (*this)(caller.app, caller.instance.component); }
  void renumber(Start& start) {
    Intent& intent = start.intent;
    StartOptions& options = start.options;
    (*this)(intent.component, intent.action, intent.categories, intent.data, intent.type);
    (*this)(start.from, options.launch_task.component, options.in_task.component, options.child);
    if (options.sender) renumber(*options.sender);
  }

  const Names& from_;
  Names& to_;
  std::size_t added_apps_;
  std::size_t added_activities_;
};

}  // namespace

void install_beside(const Declarations& other, const std::string& file, Declarations& declared) {
  Catalog& catalog = declared.catalog;
  Renumbering renumber(other.catalog, catalog);
  for (AppInfo app : std::span(other.catalog.apps).subspan(kBuiltInApps)) {
    const std::string_view package = other.catalog.names[app.package];
    if (catalog.find_app(package)) {
      throw InputError({file}, "two apps have the package " + quote_for_message(package));
    }
    renumber(app.package, app.shared_user_id, app.permissions);
    catalog.add(std::move(app));
  }
  for (ActivityInfo each : std::span(other.catalog.activities).subspan(kBuiltInActivities)) {
    renumber(each.app, each.name, each.target, each.task_affinity, each.permission);
    catalog.add(each);
  }
  for (IntentFilter filter : other.catalog.filters) {
    renumber(filter.component, filter.actions, filter.categories, filter.schemes, filter.hosts,
             filter.paths, filter.path_prefixes, filter.path_suffixes, filter.path_patterns,
             filter.mime_types);
    catalog.filters.push_back(std::move(filter));
  }
  for (Route route : other.routes) {
    renumber(route.app, route.from, route.start);
    declared.routes.push_back(std::move(route));
  }
  for (AppId app : other.fully_routed) {
    renumber(app);
    declared.fully_routed.push_back(app);
  }
  declared.sources.insert(other.sources.begin(), other.sources.end());
  declared.class_names.insert(other.class_names.begin(), other.class_names.end());
  if (declared.settings == Settings{}) declared.settings = other.settings;
}

}  // namespace launchcheck::app_input
