// What the Android Gradle plugin's manifest merger does, as far as launches depend on it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

bool is_activity_or_alias(const Element& element);

/// ".Main" and "Main" are relative to `package`. Any other name is whole already.
std::string full_class_name(std::string_view name, const std::string& package);

/// Applies `full_class_name` to the activities and aliases. Returns whether any was relative.
bool qualify_class_names(Element& manifest, const std::string& package);

/// Merges manifests with qualified class names, highest priority first, and obeys `tools:node` and
/// `tools:remove`. Where Gradle would report a conflict, the higher priority wins.
Element merge_manifests(std::vector<Element> manifests);

}  // namespace launchcheck::app_input
