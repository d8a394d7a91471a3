#include "formats/app/manifest/installer.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "formats/app/limits.h"
#include "formats/app/manifest/filters.h"
#include "formats/app/manifest/merger.h"
#include "formats/app/manifest/values.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck::app_input {
namespace {

constexpr auto kLaunchModeWords = std::to_array<std::string_view>(
    {"standard", "singleTop", "singleTask", "singleInstance", "singleInstancePerTask"});
constexpr auto kDocumentModeWords =
    std::to_array<std::string_view>({"none", "intoExisting", "always", "never"});
constexpr auto kLockTaskModeWords =
    std::to_array<std::string_view>({"normal", "never", "always", "if_whitelisted"});

constexpr auto kOtherLaunchAttributes = std::to_array<std::string_view>(
    {"launchMode", "documentLaunchMode", "lockTaskMode", "maxRecents", "taskAffinity", "permission",
     "exported", "enabled", "theme", "targetActivity", "sharedUserId"});

bool bears_on_launches(const Attribute& attribute) {
  return attribute.space == XmlNamespace::android &&
         (std::ranges::count(kOtherLaunchAttributes, attribute.name) > 0 ||
          std::ranges::count(syntax::kActivitySwitches, attribute.name,
                             &syntax::Term<bool ActivityInfo::*>::word) > 0);
}

std::string simple_class_name(const std::string& full) {
  const std::string simple = full.substr(full.rfind('.') + 1);
  return simple.empty() ? full : simple;
}

class Installer {
 public:
  Installer(const AppFiles& files, const AppOptions& options, Declarations& declared,
            Notices& notices)
      : files_(files),
        options_(options),
        declared_(declared),
        catalog_(declared.catalog),
        values_(*files.resources, options, notices),
        package_(files.manifest.text_of("package", XmlNamespace::none)) {}

  Installed install() {
    install_package();
    if (const Element* application = files_.manifest.child("application")) {
      read_defaults(*application);
      install_components(*application);
    }
    if (installed_.classes.empty()) {
      values_.notify("activities", files_.manifest.origin, "the manifest declares no activity");
    }
    installed_.changes = values_.changes();
    return std::move(installed_);
  }

 private:
  struct Component {
    const Element* element;
    std::string class_name;
  };

  void install_package() {
    const Element& manifest = files_.manifest;
    check_length(package_, manifest.origin);
    if (package_.empty()) throw manifest.origin.error("<manifest> has no package");
    if (package_.starts_with(':')) {
      throw manifest.origin.error(quote_for_message(package_) + " is not a package name");
    }
    if (catalog_.find_app(package_)) {
      throw manifest.origin.error("two apps have the package " + quote_for_message(package_));
    }
    AppInfo app{.package = catalog_.names.intern(package_)};
    read_levels(app);
    app.shared_user_id = symbol(values_.text(manifest, "sharedUserId"));
    std::set<Symbol> held;
    for (const Element& child : manifest.children) {
      if (!child.name.starts_with("uses-permission")) continue;
      const Symbol permission = symbol(values_.text(child, "name"));
      if (permission && held.insert(permission).second) app.permissions.push_back(permission);
    }
    installed_.app = catalog_.add(std::move(app));
    record_sources(package_, manifest);
  }

  void read_levels(AppInfo& app) {
    app.min_sdk = options_.min_sdk ? options_.min_sdk : stated_level("minSdk");
    app.target_sdk = options_.target_sdk ? options_.target_sdk : stated_level("targetSdk");
    const Element* uses_sdk = files_.manifest.child("uses-sdk");
    const auto is_omitted = [&](std::string_view name) {
      return files_.is_built && (uses_sdk == nullptr || uses_sdk->find(name) == nullptr);
    };
    if (!app.min_sdk && is_omitted("minSdkVersion")) app.min_sdk = ApiLevel{1};
    if (!app.target_sdk && is_omitted("targetSdkVersion")) app.target_sdk = app.min_sdk;

    const Origin file = files_.manifest.origin.at(0);
    if (app.min_sdk) {
      values_.ignore_levels_below(*app.min_sdk);
    } else {
      values_.notify("minSdk", file,
                     "minSdk is not known, so every level counts; supply it with --min-sdk");
    }
    if (!app.target_sdk) {
      values_.notify("targetSdk", file,
                     "targetSdk is not known, so it follows the level being run; supply it with "
                     "--target-sdk");
    }
  }

  /// Nothing for a preview's code name too.
  std::optional<ApiLevel> stated_level(const std::string& name) {
    const Element* uses_sdk = files_.manifest.child("uses-sdk");
    if (uses_sdk == nullptr) return std::nullopt;
    const std::optional<int> level =
        parse_integer(trimmed(values_.text(*uses_sdk, name + "Version").value_or("")));
    if (!level || *level < 1) return std::nullopt;
    record_source(package_, name, uses_sdk->find(name + "Version")->origin);
    // No level is above `Build.VERSION_CODES.CUR_DEVELOPMENT`, and a scenario can state none.
    constexpr int kCurrentDevelopment = 10'000;
    return ApiLevel{std::min(*level, kCurrentDevelopment)};
  }

  void read_defaults(const Element& application) {
    defaults_.app = installed_.app;
    defaults_.task_affinity = catalog_[installed_.app].package;
    defaults_.task_affinity = affinity_of(application);
    defaults_.permission = symbol(values_.text(application, "permission"));
    defaults_.allow_task_reparenting =
        values_.flag(application, "allowTaskReparenting").value_or(false);
    defaults_.enabled = values_.flag(application, "enabled").value_or(true);
    defaults_.no_display = values_.has_no_display_theme(application).value_or(false);
    application_ = &application;
    record_sources(package_, application);
  }

  Symbol affinity_of(const Element& element) {
    const std::optional<std::string> affinity = values_.text(element, "taskAffinity");
    if (!affinity) return defaults_.task_affinity;
    return symbol(affinity->starts_with(':') ? package_ + *affinity : *affinity);
  }

  void install_components(const Element& application) {
    const std::vector<Component> components = list_components(application);
    for (const Component& component : components) {
      ++simple_names_[simple_class_name(component.class_name)];
    }
    // Android wants a target before its alias, but a source leaves that order to the merger.
    std::vector<const Component*> early_aliases;
    for (const Component& component : components) {
      if (component.element->name == "activity") {
        install_activity(component);
      } else if (!install_alias(component)) {
        early_aliases.push_back(&component);
      }
    }
    for (const Component* alias : early_aliases) {
      if (install_alias(*alias)) continue;
      values_.notify(alias->class_name, alias->element->origin,
                     fmt::format("the alias {} is left out: its target {} is not in this manifest; "
                                 "give the Gradle module or the APK instead",
                                 alias->class_name, class_of(*alias->element, "targetActivity")));
    }
  }

  std::vector<Component> list_components(const Element& application) {
    std::vector<Component> components;
    std::set<std::string> seen;
    for (const Element& element : application.children) {
      if (!is_activity_or_alias(element)) continue;
      std::string name = class_of(element, "name");
      if (!seen.insert(name).second) {
        values_.notify(name, element.origin, name + " is declared again; the first one is used");
        continue;
      }
      if (components.size() == kMostActivities) {
        throw element.origin.error(
            fmt::format("too many activities: the limit is {}", kMostActivities));
      }
      components.push_back({&element, std::move(name)});
    }
    return components;
  }

  std::string class_of(const Element& element, std::string_view attribute) {
    const std::string name = values_.text(element, attribute).value_or("");
    if (name.empty()) {
      throw element.origin.error(fmt::format("<{}> has no android:{}", element.name, attribute));
    }
    return full_class_name(name, package_);
  }

  Symbol name_of(const Component& component) {
    const std::string simple = simple_class_name(component.class_name);
    return symbol(simple_names_[simple] == 1 ? simple : component.class_name);
  }

  void install_activity(const Component& component) {
    const Element& element = *component.element;
    ActivityInfo activity = defaults_;
    activity.name = name_of(component);
    activity.task_affinity = affinity_of(element);
    if (const auto own = values_.text(element, "permission")) activity.permission = symbol(own);
    activity.launch_mode = launch_mode_of(element);
    activity.document_launch_mode = static_cast<DocumentLaunchMode>(
        values_.choice(element, "documentLaunchMode", kDocumentModeWords).value_or(0));
    activity.lock_task_mode = static_cast<LockTaskMode>(
        values_.choice(element, "lockTaskMode", kLockTaskModeWords).value_or(0));
    activity.max_recents = static_cast<std::uint8_t>(
        std::clamp(values_.integer(element, "maxRecents").value_or(0), 0, UINT8_MAX));
    for (const auto& [attribute, member] : syntax::kActivitySwitches) {
      activity.*member = values_.flag(element, attribute).value_or(activity.*member);
    }
    if (values_.flag(element, "showOnLockScreen").value_or(false)) {
      activity.show_for_all_users = true;
    }
    activity.no_display = values_.has_no_display_theme(element).value_or(defaults_.no_display);

    const ComponentId id = catalog_.add(activity);
    finish_component(component, id);
    for (const char* attribute : {"taskAffinity", "allowTaskReparenting", "permission"}) {
      if (const Attribute* inherited = application_->find(attribute)) {
        record_source(catalog_.full_name(id), attribute, inherited->origin);
      }
    }
  }

  /// Apps that also run before Android 12 ask for its new mode in meta-data.
  LaunchMode launch_mode_of(const Element& activity) {
    constexpr ApiLevel kReadsModeFromMetaData{31};
    for (const Element& child : activity.children) {
      if (child.name == "meta-data" && child.text_of("name") == "android.activity.launch_mode" &&
          values_.text(child, "value") == "singleInstancePerTask" &&
          values_.is_at_least(kReadsModeFromMetaData)) {
        return LaunchMode::single_instance_per_task;
      }
    }
    return static_cast<LaunchMode>(
        values_.choice(activity, "launchMode", kLaunchModeWords).value_or(0));
  }

  /// An alias has its target's launch attributes whatever it states itself, but not its permission.
  bool install_alias(const Component& alias) {
    const auto target = installed_.classes.find(class_of(*alias.element, "targetActivity"));
    if (target == installed_.classes.end()) return false;
    const ComponentId id = catalog_.add_alias(name_of(alias), target->second);
    catalog_[id].permission = symbol(values_.text(*alias.element, "permission"));

    const std::string from = catalog_.full_name(target->second);
    const std::string to = catalog_.full_name(id);
    for (auto source = declared_.sources.lower_bound({from, ""});
         source != declared_.sources.end() && source->first.first == from; ++source) {
      const std::string& name = source->first.second;
      if (name.empty() || name == "permission" || name == "exported" || name == "enabled" ||
          name == "targetActivity") {
        continue;
      }
      declared_.sources.try_emplace({to, name}, source->second);
    }
    finish_component(alias, id);
    return true;
  }

  void finish_component(const Component& component, ComponentId id) {
    const Element& element = *component.element;
    const bool has_filter = install_filters(element, id, values_, catalog_);
    catalog_[id].exported = values_.flag(element, "exported").value_or(has_filter);
    catalog_[id].enabled = values_.flag(element, "enabled").value_or(true) && defaults_.enabled;
    installed_.classes.emplace(component.class_name, id);
    declared_.class_names.emplace(catalog_.full_name(id), component.class_name);
    record_sources(catalog_.full_name(id), element);
  }

  void record_sources(const std::string& subject, const Element& element) {
    record_source(subject, "", element.origin);
    for (const Attribute& attribute : element.attributes) {
      if (bears_on_launches(attribute)) record_source(subject, attribute.name, attribute.origin);
    }
  }

  /// The first place that is recorded stays.
  void record_source(const std::string& subject, const std::string& attribute,
                     const Origin& origin) {
    if (!origin.file) return;
    declared_.sources.try_emplace({subject, attribute}, SourceLocation{*origin.file, origin.line});
  }

  /// None for an empty text too.
  Symbol symbol(const std::optional<std::string>& text) {
    return text && !text->empty() ? catalog_.names.intern(*text) : Symbol{};
  }

  const AppFiles& files_;
  const AppOptions& options_;
  Declarations& declared_;
  Catalog& catalog_;
  Values values_;
  std::string package_;
  const Element* application_ = nullptr;
  ActivityInfo defaults_;  ///< What activities inherit from `<application>`.
  std::map<std::string, int> simple_names_;
  Installed installed_;
};

}  // namespace

void require_manifest(const Element& root) {
  if (root.name == "manifest") return;
  throw root.origin.error("not an Android manifest: the root element is " +
                          quote_for_message(root.name) + ", not 'manifest'");
}

Installed install_manifest(const AppFiles& files, const AppOptions& options, Declarations& declared,
                           Notices& notices) {
  require_manifest(files.manifest);
  return Installer(files, options, declared, notices).install();
}

}  // namespace launchcheck::app_input
