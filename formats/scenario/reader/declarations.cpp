#include "formats/scenario/reader/declarations.h"

#include <fmt/core.h>

#include <filesystem>

#include "formats/app/load_apps.h"
#include "formats/scenario/api_levels.h"
#include "formats/scenario/reader/steps.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"

namespace launchcheck::syntax {
namespace {

constexpr std::array<std::string_view, 8> kAppKeys{
    "minSdk",       "targetSdk",  "taskAffinity",    "allowTaskReparenting",
    "sharedUserId", "permission", "lockTaskAllowed", "routes"};
constexpr std::array<std::string_view, 1> kRepeatableAppKeys{"permission"};
constexpr auto kRouteCoverage = std::to_array<Term<bool>>({{"complete", true}, {"partial", false}});

std::vector<std::string_view> activity_keys() {
  return words_of(
      kActivitySwitches,
      words_of(kComponentSwitches, {"launcher", "launchMode", "taskAffinity", "documentLaunchMode",
                                    "lockTaskMode", "maxRecents", "permission"}));
}

/// Takes the next attribute of an activity or alias, where `launcher` needs no value.
std::optional<Attribute> take_component_attribute(Statement& statement, ActivityInfo& info) {
  while (const auto word = statement.take_operand()) {
    if (!is_word(*word, "launcher")) {
      statement.fail(*word, "expected 'launcher' or key=value, not " + quote_for_message(*word) +
                                did_you_mean(*word, activity_keys()));
    }
    info.launcher = true;
  }
  if (statement.at_end()) return std::nullopt;
  return statement.take_attribute();
}

}  // namespace

std::span<const Term<DeclarationReader::Reading>> DeclarationReader::keywords() {
  static constexpr auto kKeywords = std::to_array<Term<Reading>>({
      {"activity", &DeclarationReader::read_activity},
      {"app", &DeclarationReader::read_app},
      {"alias", &DeclarationReader::read_alias},
      {"api", &DeclarationReader::read_api},
      {"filter", &DeclarationReader::read_filter},
      {"route", &DeclarationReader::defer_route},
      {"manifest", &DeclarationReader::read_manifest},
      {"device", &DeclarationReader::read_device},
      {"version", &DeclarationReader::read_version},
  });
  return kKeywords;
}

DeclarationReader::DeclarationReader(const ParseOptions& options) : options_(&options) {
  names_.update(declared_.catalog);
}

void DeclarationReader::finish(Statement& statement) {
  for (const auto& [line, app] : std::exchange(deferred_routes_, {})) {
    statement.read(line);
    declared_.routes.push_back(read_route({statement, declared_.catalog, names_, app}, app));
  }
}

void DeclarationReader::give_to(Scenario& scenario) {
  scenario.any_level = !levels_;
  scenario.levels = std::move(levels_).value_or(ApiLevels{kNewestLevel});
  scenario.declared = std::move(declared_);
}

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): `keywords` lists members.
void DeclarationReader::read_version(Statement& statement) {
  const Word word = statement.take("a number");
  const int version = read_integer(statement, word, 1);
  if (version > kScenarioFormatVersion) {
    statement.fail(word, fmt::format("this file is in version {} of the scenario format, and this "
                                     "launchcheck reads up to version {}; use a newer launchcheck",
                                     version, kScenarioFormatVersion));
  }
  statement.expect_end();
}

void DeclarationReader::read_api(Statement& statement) {
  ApiLevels levels = has_own_levels_ && levels_ ? *levels_ : ApiLevels{};
  do {
    const Word word = statement.take("an API level");
    for (const Word range : split_unquoted(word, ",")) {
      if (range.empty() && word.size() > 1) continue;
      try {
        add_api_levels(levels, parse_api_range(range));
      } catch (const InputError& error) {
        statement.fail(range, error.what());
      }
    }
  } while (!statement.at_end());
  levels_ = std::move(levels);
  has_own_levels_ = true;
}

void DeclarationReader::read_device(Statement& statement) {
  constexpr std::array<std::string_view, 1> kKeys{"overviewCap"};
  do {
    const auto [key, value] = statement.take_attribute();
    if (!is_word(key, "overviewCap")) statement.fail_unknown(key, "key", kKeys);
    declared_.settings.overview_cap = read_integer(statement, value, 1);
  } while (!statement.at_end());
}

void DeclarationReader::begin_app(AppId app) {
  names_.update(declared_.catalog);
  app_defaults_ = {.app = app, .task_affinity = declared_.catalog[app].package};
  latest_component_ = {};
}

void DeclarationReader::read_app(Statement& statement) {
  const Word word = statement.take_operand("a package");
  const std::string package = unquote(word);
  if (package.empty() || package.starts_with(':')) {
    statement.fail(word, quote_for_message(package) + " is not a package name");
  }
  // A built-in app can be replaced, as the platform's own manifests do.
  if (const AppId known = names_.find_app(package); known && known.index() >= kBuiltInApps) {
    statement.fail(word, "the app " + quote_for_message(package) + " is already declared");
  }
  Catalog& catalog = declared_.catalog;
  begin_app(catalog.add(AppInfo{.package = catalog.names.intern(package)}));
  note_source(statement, {}, "");
  while (!statement.at_end()) {
    const Attribute attribute = statement.take_attribute(kRepeatableAppKeys);
    read_app_key(statement, attribute);
    note_source(statement, {}, attribute.key);
  }
}

void DeclarationReader::read_app_key(Statement& statement, Attribute attribute) {
  const auto [key, value] = attribute;
  AppInfo& app = declared_.catalog[app_defaults_.app];
  if (is_word(key, "minSdk")) {
    app.min_sdk = ApiLevel{read_integer(statement, value, 1, kLargestSdk)};
  } else if (is_word(key, "targetSdk")) {
    app.target_sdk = ApiLevel{read_integer(statement, value, 1, kLargestSdk)};
  } else if (is_word(key, "taskAffinity")) {
    app_defaults_.task_affinity = read_affinity(value);
  } else if (is_word(key, "allowTaskReparenting")) {
    app_defaults_.allow_task_reparenting = read_boolean(statement, value);
  } else if (is_word(key, "sharedUserId")) {
    app.shared_user_id = read_optional_symbol(value);
  } else if (is_word(key, "permission")) {
    for (const Word name : split_unquoted(value, ",")) {
      if (const Symbol held = read_optional_symbol(name)) app.permissions.push_back(held);
    }
  } else if (is_word(key, "lockTaskAllowed")) {
    app.lock_task_allowed = read_boolean(statement, value);
  } else if (!is_word(key, "routes")) {
    statement.fail_unknown(key, "key", kAppKeys);
  } else if (read_term(statement, value, "value", kRouteCoverage)) {
    declared_.fully_routed.push_back(app_defaults_.app);
  }
}

Symbol DeclarationReader::read_optional_symbol(Word word) {
  const std::string text = unquote(word);
  return text.empty() ? Symbol{} : declared_.catalog.names.intern(text);
}

Symbol DeclarationReader::read_affinity(Word word) {
  Catalog& catalog = declared_.catalog;
  const std::string text = unquote(word);
  // As in a manifest, ":name" is relative to the package, and ".name" is not.
  if (!text.starts_with(':')) return read_optional_symbol(word);
  return catalog.names.intern(std::string(catalog.names[catalog[app_defaults_.app].package]) +
                              text);
}

Symbol DeclarationReader::read_new_component_name(Statement& statement) {
  if (!app_defaults_.app) statement.fail(statement.keyword(), "there is no 'app' line above this");
  const Word word = statement.take_operand("a name");
  const std::string name = unquote(word);
  if (name.empty()) statement.fail(word, "a name cannot be empty");
  if (const std::size_t mark = find_unquoted(word, "#/[]"); mark != Word::npos) {
    statement.fail(word.substr(mark),
                   fmt::format("a name needs quotes if it holds '{}'", word[mark]));
  }
  if (names_.find(app_defaults_.app, name).fit == ComponentNames::Fit::whole) {
    statement.fail(word, "this app already has an activity " + quote_for_message(name));
  }
  const Symbol symbol = declared_.catalog.names.intern(name);
  note_source(statement, symbol, "");
  return symbol;
}

bool DeclarationReader::read_component_key(const Statement& statement, Attribute attribute,
                                           ActivityInfo& info) {
  const auto [key, value] = attribute;
  note_source(statement, info.name, key);
  if (is_word(key, "permission")) {
    info.permission = read_optional_symbol(value);
  } else if (is_word(key, "launcher")) {
    info.launcher = read_boolean(statement, value);
  } else if (const auto member = meaning_of(kComponentSwitches, key)) {
    info.*(*member) = read_boolean(statement, value);
  } else {
    return false;
  }
  return true;
}

void DeclarationReader::read_activity_key(const Statement& statement, Attribute attribute,
                                          ActivityInfo& info) {
  const auto [key, value] = attribute;
  if (is_word(key, "launchMode")) {
    info.launch_mode = read_term(statement, value, "launch mode", kLaunchModes);
  } else if (is_word(key, "taskAffinity")) {
    info.task_affinity = read_affinity(value);
  } else if (is_word(key, "documentLaunchMode")) {
    info.document_launch_mode = read_term(statement, value, "mode", kDocumentLaunchModes);
  } else if (is_word(key, "lockTaskMode")) {
    info.lock_task_mode = read_term(statement, value, "mode", kLockTaskModes);
  } else if (is_word(key, "maxRecents")) {
    info.max_recents = static_cast<std::uint8_t>(read_integer(statement, value, 0, UINT8_MAX));
  } else if (const auto member = meaning_of(kActivitySwitches, key)) {
    info.*(*member) = read_boolean(statement, value);
  } else {
    statement.fail_unknown(key, "key", activity_keys());
  }
}

void DeclarationReader::read_activity(Statement& statement) {
  ActivityInfo info = app_defaults_;
  info.name = read_new_component_name(statement);
  while (const auto attribute = take_component_attribute(statement, info)) {
    if (!read_component_key(statement, *attribute, info)) {
      read_activity_key(statement, *attribute, info);
    }
  }
  latest_component_ = declared_.catalog.add(info);
  names_.update(declared_.catalog);
}

void DeclarationReader::read_alias(Statement& statement) {
  ActivityInfo own{.name = read_new_component_name(statement)};
  while (const auto attribute = take_component_attribute(statement, own)) {
    if (is_word(attribute->key, "targetActivity")) {
      own.target = scope(statement).component(attribute->value, app_defaults_.app);
    } else if (!read_component_key(statement, *attribute, own)) {
      statement.fail_unknown(
          attribute->key, "key",
          words_of(kComponentSwitches, {"targetActivity", "launcher", "permission"}));
    }
  }
  if (!own.target) statement.fail(statement.keyword(), "an alias needs targetActivity=NAME");
  latest_component_ = declared_.catalog.add_alias(own.name, own.target);
  ActivityInfo& alias = declared_.catalog[latest_component_];
  alias.permission = own.permission;
  alias.launcher = own.launcher;
  for (const auto& [key, member] : kComponentSwitches) alias.*member = own.*member;
  names_.update(declared_.catalog);
}

void DeclarationReader::read_filter(Statement& statement) {
  if (!latest_component_) {
    statement.fail(statement.keyword(), "a filter needs an 'activity' or 'alias' line above it");
  }
  const std::vector<std::string_view> lists = words_of(kFilterLists);
  IntentFilter filter{.component = latest_component_};
  while (!statement.at_end()) {
    const auto [key, value] = statement.take_attribute(lists);
    if (is_word(key, "priority")) {
      filter.priority = read_integer(statement, value);
    } else if (const auto list = meaning_of(kFilterLists, key)) {
      (filter.*(*list)).push_back(scope(statement).symbol(value));
    } else {
      statement.fail_unknown(key, "key", words_of(kFilterLists, {"priority"}));
    }
  }
  declared_.catalog.filters.push_back(std::move(filter));
}

void DeclarationReader::read_manifest(Statement& statement) {
  constexpr std::array<std::string_view, 1> kKeys{"package"};
  const Word path = statement.take("a path");
  AppOptions app_options;
  while (!statement.at_end()) {
    const auto [key, value] = statement.take_attribute();
    if (!is_word(key, "package")) statement.fail_unknown(key, "key", kKeys);
    app_options.package = unquote(value);
  }
  if (!options_->reads_manifests) statement.fail(path, "a manifest cannot be read from here");

  Notices notices;
  try {
    const auto folder = std::filesystem::path(statement.file()).parent_path();
    begin_app(install_app(folder / unquote(path), app_options, declared_, notices));
  } catch (const InputError& error) {
    statement.fail(path, error.what());
  }
  for (const std::string& notice : notices) {
    if (options_->notice) options_->notice(notice);
  }
}

void DeclarationReader::defer_route(Statement& statement) {
  deferred_routes_.emplace_back(statement.line(), app_defaults_.app);
}

void DeclarationReader::note_source(const Statement& statement, Symbol component, Word key) {
  if (!options_->keeps_sources) return;
  const Catalog& catalog = declared_.catalog;
  std::string subject(catalog.names[catalog[app_defaults_.app].package]);
  if (component) subject.append("/").append(catalog.names[component]);
  declared_.sources[{subject, std::string(key)}] = {statement.file(), statement.line().number};
}

}  // namespace launchcheck::syntax
