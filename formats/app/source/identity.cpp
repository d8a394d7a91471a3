#include "formats/app/source/identity.h"

#include <fmt/core.h>

#include <algorithm>

namespace launchcheck::app_input {
namespace {

using gradle::Config;
using gradle::Setting;
using gradle::Subject;

/// Empty if neither the build nor the manifest has one.
std::string stated_id(const gradle::Variant& variant, const std::string& code_namespace,
                      const AppOptions& options, Notices& notices) {
  const Setting* stated = variant.find(&Config::application_id);
  std::string id = stated != nullptr ? stated->value.value_or(code_namespace) : code_namespace;
  if (id.empty()) return id;
  if (stated != nullptr && !stated->value) {
    notices.push_back(stated->origin.says(fmt::format(
        "applicationId is computed, so the namespace {} stands in; supply it with --package", id)));
  }
  const Setting suffix = variant.id_suffix();
  if (suffix.value && (!options.variant.empty() || id + *suffix.value == code_namespace)) {
    return id + *suffix.value;
  }
  if (!suffix.value) {
    notices.push_back(suffix.origin.says(
        "applicationIdSuffix is computed, so it is left off; supply the whole id with --package"));
  } else if (!suffix.value->empty()) {
    notices.push_back(
        suffix.origin.says(fmt::format("the id is read without the suffix {}; --variant {} adds it",
                                       *suffix.value, variant.name)));
  }
  return id;
}

void stamp_level(Element& manifest, const std::string& name, const Setting* level) {
  if (level == nullptr) return;
  auto uses_sdk = std::ranges::find(manifest.children, "uses-sdk", &Element::name);
  if (uses_sdk == manifest.children.end()) {
    uses_sdk = manifest.children.insert(uses_sdk, {.name = "uses-sdk", .origin = level->origin});
  }
  uses_sdk->set({XmlNamespace::android, name, {level->value.value_or("")}, level->origin});
}

/// Most generated resources are only labels, authorities or the values of meta-data.
bool depends_on_resources(const Element& element) {
  const auto matters = [](const Attribute& attribute) {
    const std::string& text = attribute.value.text;
    return gradle::is_one_of(text.substr(0, text.find('/')), {"@bool", "@integer", "@string"}) &&
           !gradle::is_one_of(attribute.name, {"label", "description", "authorities", "value"});
  };
  return std::ranges::any_of(element.attributes, matters) ||
         std::ranges::any_of(element.children, depends_on_resources);
}

/// Empty if the user has supplied the value.
std::string advice_on(Subject subject, const AppOptions& options) {
  const auto supply = [](std::string_view what, std::string_view flag, bool is_supplied) {
    return is_supplied ? ""
                       : fmt::format(
                             "only Gradle can tell how this sets {}, so it is skipped; if it "
                             "applies, supply the value with {}",
                             what, flag);
  };
  switch (subject) {
    case Subject::application_id:
      return supply("the application id", "--package", !options.package.empty());
    case Subject::code_namespace:
      return supply("the namespace", "--namespace", !options.code_namespace.empty());
    case Subject::min_sdk:
      return supply("minSdk", "--min-sdk", options.min_sdk.has_value());
    case Subject::target_sdk:
      return supply("targetSdk", "--target-sdk", options.target_sdk.has_value());
    case Subject::placeholder:
      return supply("a placeholder", "--placeholder", !options.placeholders.empty());
    case Subject::resource:
      return supply("a resource", "--resource", !options.resources.empty());
    case Subject::manifest_path:
      return "only Gradle can tell which manifest this names, so it is skipped; if it applies, "
             "build first";
    case Subject::applied_script:
      return "this script is not among the project's files, so it is skipped; if it changes the "
             "manifest, build first";
  }
  return "";
}

}  // namespace

void note_skipped(const gradle::Build& build, const Element& manifest, const AppOptions& options,
                  Notices& notices) {
  for (const auto& [subject, origin] : build.skipped) {
    if (subject == Subject::resource && !depends_on_resources(manifest)) continue;
    const std::string advice = advice_on(subject, options);
    if (!advice.empty()) notices.push_back(origin.says(advice));
  }
}

std::string stated_namespace(const Element& manifest, const Config& defaults) {
  const std::optional<Setting>& stated = defaults.code_namespace;
  if (stated && stated->value) return *stated->value;
  const std::string_view package = manifest.text_of("package", XmlNamespace::none);
  return std::string(package.find("${") == std::string_view::npos ? package : "");
}

Identity identify(const Element& manifest, const gradle::Variant& variant,
                  const AppOptions& options, Notices& notices) {
  Identity identity{options.package, options.code_namespace};
  if (identity.code_namespace.empty()) {
    identity.code_namespace = stated_namespace(manifest, *variant.configs.back());
  }
  if (identity.application_id.empty()) {
    identity.application_id = stated_id(variant, identity.code_namespace, options, notices);
  }
  if (identity.application_id.empty()) {
    identity.application_id = kUnnamedApp;
    notices.push_back(manifest.origin.says(
        fmt::format("nothing states the package, so the app is called {}; supply it with --package",
                    kUnnamedApp)));
  }
  if (identity.code_namespace.empty()) {
    identity.code_namespace = identity.application_id;
    identity.namespace_is_assumed = identity.application_id != kUnnamedApp;
  }
  return identity;
}

void stamp_manifest(Element& manifest, const Identity& identity, const gradle::Variant& variant) {
  manifest.set({XmlNamespace::none, "package", {identity.application_id}, manifest.origin});
  stamp_level(manifest, "minSdkVersion", variant.find(&Config::min_sdk));
  stamp_level(manifest, "targetSdkVersion", variant.find(&Config::target_sdk));
}

}  // namespace launchcheck::app_input
