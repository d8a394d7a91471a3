#include "formats/app/gradle/dsl.h"

#include <algorithm>
#include <utility>

#include "formats/app/limits.h"
#include "formats/text/encoding.h"

namespace launchcheck::gradle {
namespace {

using Block = Scope::Kind;

constexpr std::size_t kMostConfigs = 1000;

/// Null for a setting that does not bear on the manifest.
ConfigSetting setting_named(std::string_view name) {
  if (name == "namespace") return &Config::code_namespace;
  if (is_one_of(name, {"applicationId", "setApplicationId"})) return &Config::application_id;
  if (is_one_of(name, {"applicationIdSuffix", "setApplicationIdSuffix"})) return &Config::id_suffix;
  if (is_one_of(name, {"minSdk", "minSdkVersion", "setMinSdkVersion", "minSdkPreview"})) {
    return &Config::min_sdk;
  }
  if (is_one_of(name,
                {"targetSdk", "targetSdkVersion", "setTargetSdkVersion", "targetSdkPreview"})) {
    return &Config::target_sdk;
  }
  if (is_one_of(name, {"dimension", "setDimension"})) return &Config::dimension;
  if (is_one_of(name, {"isDefault", "getIsDefault"})) return &Config::is_default;
  return nullptr;
}

bool names_placeholders(std::string_view name) {
  return is_one_of(name,
                   {"manifestPlaceholders", "addManifestPlaceholders", "setManifestPlaceholders"});
}

/// Steps that configure the thing that they are called on.
bool keeps_scope(std::string_view name) {
  return is_one_of(name, {"apply", "configure", "run", "with", "it", "this"});
}

bool leads_to_project(std::string_view name) {
  return is_one_of(name, {"project", "rootProject", "android", "extensions", "buildscript",
                          "allprojects", "subprojects", "gradle", "kotlin"});
}

}  // namespace

std::optional<Subject> subject_of(std::string_view name) {
  const ConfigSetting setting = setting_named(name);
  if (setting == &Config::application_id || setting == &Config::id_suffix) {
    return Subject::application_id;
  }
  if (setting == &Config::code_namespace) return Subject::code_namespace;
  if (setting == &Config::min_sdk) return Subject::min_sdk;
  if (setting == &Config::target_sdk) return Subject::target_sdk;
  if (names_placeholders(name)) return Subject::placeholder;
  if (is_one_of(name, {"resValue", "resValues"})) return Subject::resource;
  if (name == "srcFile") return Subject::manifest_path;
  return std::nullopt;
}

Scope Dsl::enter(Scope scope, const Link& link) {
  if (keeps_scope(link.name)) return scope;
  const bool may_nest = scope.kind == Block::project || scope.kind == Block::config;
  if (may_nest && enter_android_block(scope, link.name)) return scope;

  if (scope.kind == Block::configs || scope.kind == Block::source_sets) {
    enter_member(scope, link);
  } else if (scope.kind == Block::constants) {
    scope.name += std::string(link.name) + ".";
    app_input::check_length(scope.name, evaluator_.origin());
  } else if (scope.kind == Block::config && link.name == "manifestPlaceholders") {
    scope.kind = Block::placeholders;
  } else if (scope.kind == Block::config && setting_named(link.name) != nullptr) {
    scope.kind = Block::level;
    scope.name = link.name;
  } else if (scope.kind == Block::source_set && is_one_of(link.name, {"manifest", "res"})) {
    scope.kind = link.name == "res" ? Block::resources : Block::manifest;
  } else if (link.name == "dependencies" && scope.kind == Block::source_set &&
             is_one_of(scope.name, {"androidMain", "commonMain"})) {
    scope.kind = Block::dependencies;
  } else {
    scope.kind = Block::other;
  }
  return scope;
}

/// Each of these may also stand inside another, as Groovy and Kotlin look outwards for a name.
bool Dsl::enter_android_block(Scope& scope, std::string_view name) {
  Scope inner{.is_certain = scope.is_certain};
  if (name == "defaultConfig") {
    inner.kind = Block::config;
    inner.config = &build_.defaults;
  } else if (name == "productFlavors" || name == "buildTypes") {
    inner.kind = Block::configs;
    inner.configs = name == "buildTypes" ? &build_.build_types : &build_.flavours;
  } else if (name == "ext" || name == "extra") {
    inner.kind = Block::constants;
  } else if (name == "sourceSets") {
    inner.kind = Block::source_sets;
  } else if (name == "dependencies" || name == "plugins") {
    inner.kind = name == "plugins" ? Block::plugins : Block::dependencies;
  } else if (!leads_to_project(name)) {
    return false;
  }
  scope = std::move(inner);
  return true;
}

/// `free { }`, `create("free") { }`, `sourceSets["main"]`.
void Dsl::enter_member(Scope& scope, const Link& link) {
  Known name(link.name);
  if (link.arguments != nullptr) {
    const bool takes_name = is_one_of(link.name, {"create", "register", "getByName", "named",
                                                  "maybeCreate", "findByName", "get"});
    name = takes_name ? evaluator_.evaluate(link.arguments->children).known() : std::nullopt;
  }
  if (!name || name->empty() ||
      is_one_of(*name,
                {"all", "each", "forEach", "configureEach", "whenObjectAdded", "matching"})) {
    scope.kind = Block::other;
  } else if (scope.kind == Block::source_sets) {
    scope.kind = Block::source_set;
    scope.name = *name;
  } else {
    scope.kind = Block::config;
    const std::size_t order = scope.configs->size();
    scope.config = &scope.configs->try_emplace(*name, Config{.order = order}).first->second;
    if (order > kMostConfigs) {
      throw evaluator_.origin().error("too many flavours or build types: the limit is " +
                                      std::to_string(kMostConfigs));
    }
  }
}

void Dsl::apply(const Scope& scope, const Assignment& assignment) {
  switch (scope.kind) {
    case Block::project:
    case Block::constants:
      return apply_to_project(scope, assignment);
    case Block::config:
      return apply_to_config(scope, assignment);
    case Block::level:
      return set(scope, *scope.config, {scope.name, assignment.value});
    case Block::placeholders:
      return apply_to_placeholders(scope, assignment);
    case Block::manifest:
    case Block::resources:
      return apply_to_source_set(scope, assignment);
    case Block::dependencies:
      return add_dependency(assignment);
    case Block::plugins:
      return note_plugin(assignment.value);
    default:
      return;
  }
}

void Dsl::define(const Scope& scope, const std::string& name, const Term& value) {
  const std::string prefix = scope.kind == Block::constants ? scope.name : "";
  evaluator_.assign(prefix + name, scope.is_certain ? value : Term{});
}

void Dsl::skip(Subject subject) { build_.skipped.emplace(subject, evaluator_.origin()); }

void Dsl::apply_to_project(const Scope& scope, const Assignment& assignment) {
  const auto [name, value, kind] = assignment;
  const bool is_call = kind == Assignment::Kind::call;
  if (name == "namespace" && scope.kind == Block::project) {
    set(scope, build_.defaults, assignment);
  } else if (name == "flavorDimensions") {
    for (std::string& dimension : texts(value)) build_.dimensions.push_back(std::move(dimension));
  } else if (name == "dynamicFeatures") {
    for (std::string& path : texts(value)) build_.dependencies.push_back({"api", std::move(path)});
  } else if (name == "apply") {
    note_plugin(value);
  } else if (name == "set" && is_call) {
    const std::vector<Tokens> pair = split(value, ",");
    if (pair.size() == 2) {
      define(scope, evaluator_.evaluate(pair[0]).text, evaluator_.evaluate(pair[1]));
    }
  } else if (!is_call || is_one_of(name, {"compileSdk", "compileSdkVersion"})) {
    define(scope, std::string(name),
           kind == Assignment::Kind::add ? Term{} : evaluator_.evaluate(value));
  }
}

void Dsl::apply_to_config(const Scope& scope, const Assignment& assignment) {
  const std::string_view name = assignment.name;
  if (name == "namespace" || name == "flavorDimensions") {
    apply_to_project({.is_certain = scope.is_certain}, assignment);
  } else if (setting_named(name) != nullptr) {
    set(scope, *scope.config, assignment);
  } else if (names_placeholders(name)) {
    if (assignment.kind == Assignment::Kind::replace) scope.config->placeholders.clear();
    apply_to_placeholders(scope, {"putAll", assignment.value});
  } else if (name == "resValue") {
    const auto parts = evaluator_.evaluate_items(assignment.value).items;
    if (parts.size() != 3 || !parts[0].second || !parts[1].second) return skip(Subject::resource);
    scope.config->resources[*parts[0].second + "/" + *parts[1].second] =
        scope.is_certain ? parts[2].second : std::nullopt;
  } else if (name == "initWith") {
    copy_config(scope, assignment.value);
  }
}

void Dsl::apply_to_placeholders(const Scope& scope, const Assignment& assignment) {
  const auto put = [&](const std::string& name, const Known& value) {
    scope.config->placeholders[name] = scope.is_certain ? value : std::nullopt;
  };
  if (assignment.kind != Assignment::Kind::call) {
    return put(std::string(assignment.name), evaluator_.evaluate(assignment.value).known());
  }
  const auto items = evaluator_.evaluate_items(assignment.value).items;
  if (assignment.name == "putAll") {
    // A whole map is the first argument, and Groovy's `a: 1, b: 2` are several.
    for (const auto& [key, value] : items) {
      if (is_one_of(key, {"", "0", "0."})) skip(Subject::placeholder);  // A computed map or key.
      put(key.starts_with("0.") ? key.substr(2) : key, value);
    }
  } else if (is_one_of(assignment.name, {"put", "set"}) && items.size() == 2 && items[0].second) {
    put(*items[0].second, items[1].second);
  } else {
    skip(Subject::placeholder);
  }
}

void Dsl::apply_to_source_set(const Scope& scope, const Assignment& assignment) {
  std::vector<std::string> paths;
  if (scope.is_certain) paths = texts(assignment.value);
  if (paths.empty() && scope.kind == Block::manifest) return skip(Subject::manifest_path);
  SourceSet& source_set = build_.source_sets[scope.name];
  for (std::string& path : paths) {
    if (scope.kind == Block::manifest) {
      source_set.manifest = std::move(path);
    } else if (is_one_of(assignment.name, {"srcDir", "srcDirs", "setSrcDirs", "directories"})) {
      source_set.resource_folders.push_back(std::move(path));
    }
  }
}

/// `implementation project(":core")`, `api(projects.core.data)`.
void Dsl::add_dependency(const Assignment& assignment) {
  Tokens value = assignment.value;
  const std::vector<Link> links = take_chain(value);
  if (links.empty()) return;
  std::string path;
  if (links.front().name == "projects") {
    for (const Link& link : std::span(links).subspan(1)) path.append(".").append(link.name);
  } else if (links.front().name == "project" && links.front().arguments != nullptr) {
    const std::vector<std::string> arguments = texts(links.front().arguments->children);
    if (!arguments.empty()) path = arguments.front();
  }
  if (!path.empty()) build_.dependencies.push_back({std::string(assignment.name), std::move(path)});
}

/// The plugin's id, or the name of a catalog alias or convention plugin that stands for it.
void Dsl::note_plugin(Tokens tokens) {
  for (const Token& token : tokens) {
    if (to_lower(token.text).ends_with("application")) build_.applies_application_plugin = true;
    note_plugin(token.children);
  }
}

/// `initWith release`, `initWith(getByName("release"))`: the last name in it is the one.
void Dsl::copy_config(const Scope& scope, Tokens source) {
  while (!source.empty() && !source.back().children.empty()) source = source.back().children;
  if (source.empty() || scope.configs == nullptr) return;
  const auto original = scope.configs->find(source.back().text);
  if (original == scope.configs->end()) return;
  evaluator_.spend(app_input::kLongestValue *
                   (original->second.placeholders.size() + original->second.resources.size()));
  const std::size_t order = scope.config->order;
  *scope.config = original->second;
  scope.config->order = order;
}

void Dsl::set(const Scope& scope, Config& config, const Assignment& assignment) {
  const std::string_view name = assignment.name;
  const ConfigSetting setting = setting_named(name);
  Term term = scope.is_certain ? evaluator_.evaluate(assignment.value) : Term{};
  if (assignment.kind == Assignment::Kind::add) {
    const Known before = config.*setting ? (config.*setting)->value : std::nullopt;
    term = before && term.known() ? Term::of(*before + term.text) : Term{};
    app_input::check_length(term.text, evaluator_.origin());
  }
  const bool is_suffix = setting == &Config::id_suffix;
  config.*setting =
      Setting{is_suffix && term.kind == Term::Kind::null ? "" : term.known(), evaluator_.origin()};
  // Scripts build other values from these two.
  if (&config == &build_.defaults && is_one_of(name, {"namespace", "applicationId"})) {
    evaluator_.assign(std::string(name), term);
  }
}

/// Every known text in a list of arguments, or in lists within it.
std::vector<std::string> Dsl::texts(Tokens tokens) {
  std::vector<std::string> found;
  for (const auto& [key, text] : evaluator_.evaluate_items(tokens).items) {
    if (text) found.push_back(*text);
  }
  return found;
}

}  // namespace launchcheck::gradle
