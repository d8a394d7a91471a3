#include "formats/app/source/identity.h"

#include <fmt/core.h>

#include <algorithm>

namespace launchcheck::app_input {
namespace {

using gradle::Config;
using gradle::Setting;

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

}  // namespace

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
