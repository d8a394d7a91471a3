#include "properties/generator/apps/vocabulary.h"

#include <initializer_list>
#include <span>
#include <string_view>

namespace launchcheck {
namespace {

template <std::size_t Count>
std::array<Symbol, Count> intern_each(Names& names,
                                      const std::array<std::string_view, Count>& texts) {
  std::array<Symbol, Count> interned;
  for (std::size_t i = 0; i < Count; ++i) interned[i] = names.intern(texts[i]);
  return interned;
}

std::vector<IntentFilter> generated_filters(Names& names, Symbol send) {
  using namespace symbols;  // NOLINT(google-build-using-namespace)
  const Symbol https = names.intern("https");
  const Symbol host = names.intern("example.com");
  const IntentFilter link{.actions = {kActionView},
                          .categories = {kCategoryDefault, kCategoryBrowsable},
                          .schemes = {https}};
  std::vector<IntentFilter> filters{
      {.actions = {send}, .categories = {kCategoryDefault}},
      {.actions = {send}, .categories = {kCategoryDefault, kCategoryVoice}},
      {.priority = 1, .actions = {send}, .categories = {kCategoryDefault, kCategoryVoice}},
      {.actions = {send}, .categories = {kCategoryDefault}, .mime_types = {names.intern("text/*")}},
      link};
  const auto add_link = [&](std::vector<Symbol> IntentFilter::* paths, std::string_view path) {
    filters.push_back(link);
    filters.back().hosts = {host};
    filters.back().*paths = {names.intern(path)};
  };
  add_link(&IntentFilter::paths, "/a");
  add_link(&IntentFilter::path_prefixes, "/a");
  add_link(&IntentFilter::path_suffixes, "b");
  add_link(&IntentFilter::path_patterns, "/.*/b");
  return filters;
}

}  // namespace

Vocabulary::Vocabulary(Names& names)
    : packages(intern_each<kMaxGeneratedApps>(names, {"com.one", "com.two", "com.three"})),
      activities(intern_each<kMaxGeneratedActivities>(names, {"A", "B", "C", "D", "E", "F", "G"})),
      aliases(intern_each<kMaxGeneratedAliases>(names, {"Alias", "OtherAlias"})),
      affinities(intern_each<2>(names, {"com.shared", "com.apart"})),
      shared_user_id(names.intern("com.uid")),
      guard(names.intern("com.one.GUARD")),
      permissions{guard},
      actions{symbols::kActionView, names.intern("android.intent.action.SEND")},
      uris(intern_each<3>(
          names, {"https://example.com/a", "https://example.com/a/b", "content://notes/1"})),
      types(intern_each<2>(names, {"text/plain", "image/png"})),
      children(intern_each<2>(names, {"left", "right"})),
      browsable(names.intern_categories({symbols::kCategoryBrowsable})),
      filters(generated_filters(names, actions[1])),
      implicit_intents{{.action = actions[1]},
                       {.action = actions[1], .type = types[0]},
                       {.action = actions[0], .data = uris[0]},
                       {.action = actions[0], .categories = browsable, .data = uris[1]},
                       {.action = symbols::kActionMain, .categories = symbols::kOnlyHome}} {
  for (const std::string_view permission :
       {"START_ACTIVITIES_FROM_BACKGROUND", "SYSTEM_ALERT_WINDOW", "STOP_APP_SWITCHES",
        "START_ANY_ACTIVITY", "INTERACT_ACROSS_USERS_FULL", "START_TASKS_FROM_RECENTS"}) {
    permissions.push_back(names.intern(permission));
  }
}

void tidy_generated_names(Catalog& catalog) {
  const Vocabulary words(catalog.names);
  for (std::size_t i = kBuiltInApps; i < catalog.apps.size(); ++i) {
    // An affinity may be any package's name, so the two names trade places everywhere.
    const Symbol old_name = catalog.apps[i].package;
    const Symbol new_name = words.packages.at(i - kBuiltInApps);
    const auto trade = [&](Symbol& name) {
      if (name == old_name || name == new_name) name = name == old_name ? new_name : old_name;
    };
    for (AppInfo& app : catalog.apps) trade(app.package);
    for (ActivityInfo& activity : catalog.activities) trade(activity.task_affinity);
  }
  std::size_t activities = 0;
  std::size_t aliases = 0;
  for (ActivityInfo& activity : std::span(catalog.activities).subspan(kBuiltInActivities)) {
    activity.name =
        activity.target ? words.aliases.at(aliases++) : words.activities.at(activities++);
  }
}

}  // namespace launchcheck
