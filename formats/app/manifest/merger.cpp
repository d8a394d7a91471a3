#include "formats/app/manifest/merger.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace launchcheck::app_input {
namespace {

std::string_view node_marker(const Element& element) {
  return trimmed(element.text_of("node", XmlNamespace::tools));
}

bool only_removes(const Element& element) {
  return node_marker(element) == "remove" || node_marker(element) == "removeAll";
}

/// Elements with the same key are one element. A filter is known by all that it holds.
std::string merge_key(const Element& element) {
  std::string key = element.name + '\n' + std::string(element.text_of("name"));
  if (element.name != "intent-filter") return element.name == "application" ? element.name : key;
  std::set<std::string> parts;
  for (const Element& child : element.children) {
    for (const Attribute& attribute : child.attributes) {
      if (attribute.space != XmlNamespace::android) continue;
      parts.insert(child.name + ' ' + attribute.name + '=' + attribute.value.text);
    }
  }
  for (const std::string& part : parts) key += part + '\n';
  return key;
}

/// The names in `tools:remove="android:taskAffinity, noHistory"`, without prefixes.
std::set<std::string, std::less<>> removed_attributes(const Element& element) {
  std::set<std::string, std::less<>> names;
  std::string_view rest = element.text_of("remove", XmlNamespace::tools);
  while (!rest.empty()) {
    const std::string_view item = rest.substr(0, rest.find(','));
    rest.remove_prefix(std::min(rest.size(), item.size() + 1));
    names.emplace(trimmed(item.substr(item.find(':') + 1)));
  }
  return names;
}

void merge_elements(Element& higher, std::vector<Element> lower);

/// Merges the children of all of `lower` in one pass, so that many libraries cost no more than one.
void merge_children(Element& higher, std::vector<Element>& lower) {
  std::map<std::string, std::size_t> positions;
  std::set<std::string> all_removed;
  const auto note = [&](std::size_t from) {
    for (std::size_t i = from; i < higher.children.size(); ++i) {
      positions.emplace(merge_key(higher.children[i]), i);
      if (node_marker(higher.children[i]) == "removeAll") {
        all_removed.insert(higher.children[i].name);
      }
    }
  };
  note(0);
  std::map<std::size_t, std::vector<Element>> matches;
  for (Element& parent : lower) {
    const std::size_t known = higher.children.size();
    for (Element& child : parent.children) {
      if (all_removed.contains(child.name)) continue;
      const auto match = positions.find(merge_key(child));
      if (match == positions.end()) {
        higher.children.push_back(std::move(child));
      } else if (!only_removes(child) && child.name != "intent-filter") {
        matches[match->second].push_back(std::move(child));
      }
    }
    note(known);
  }
  for (auto& [position, elements] : matches) {
    merge_elements(higher.children[position], std::move(elements));
  }
}

void merge_elements(Element& higher, std::vector<Element> lower) {
  const std::string marker(node_marker(higher));
  if (only_removes(higher) || marker == "replace") return;
  // A marker holds against everything below the manifest that has it.
  const auto replacing = std::ranges::find(lower, "replace", node_marker);
  if (replacing != lower.end()) lower.erase(replacing + 1, lower.end());

  std::set<std::string, std::less<>> settled = removed_attributes(higher);
  for (const Attribute& attribute : higher.attributes) {
    if (attribute.space == XmlNamespace::android) settled.insert(attribute.name);
  }
  for (const Element& element : lower) {
    for (const Attribute& attribute : element.attributes) {
      if (attribute.space == XmlNamespace::android && settled.insert(attribute.name).second) {
        higher.attributes.push_back(attribute);
      }
    }
    settled.merge(removed_attributes(element));
  }
  if (marker != "merge-only-attributes" && marker != "mergeOnlyAttributes") {
    merge_children(higher, lower);
  }
}

void apply_removals(Element& element) {
  std::erase_if(element.children, only_removes);
  const auto removed = removed_attributes(element);
  std::erase_if(element.attributes, [&](const Attribute& attribute) {
    return attribute.space == XmlNamespace::android && removed.contains(attribute.name);
  });
  for (Element& child : element.children) apply_removals(child);
}

}  // namespace

bool is_activity_or_alias(const Element& element) {
  return element.name == "activity" || element.name == "activity-alias";
}

std::string full_class_name(std::string_view name, const std::string& package) {
  if (name.starts_with('.')) return package + std::string(name);
  if (name.empty() || name.find('.') != std::string_view::npos) return std::string(name);
  return package + '.' + std::string(name);
}

bool qualify_class_names(Element& manifest, const std::string& package) {
  check_length(package, manifest.origin);
  bool any_relative = false;
  for (Element& application : manifest.children) {
    for (Element& component : application.children) {
      if (!is_activity_or_alias(component)) continue;
      for (Attribute& attribute : component.attributes) {
        if (attribute.name != "name" && attribute.name != "targetActivity") continue;
        if (attribute.value.is_reference) continue;
        std::string full = full_class_name(attribute.value.text, package);
        any_relative = any_relative || full != attribute.value.text;
        attribute.value.text = std::move(full);
      }
    }
  }
  return any_relative;
}

Element merge_manifests(std::vector<Element> manifests) {
  Element merged = std::move(manifests.front());
  manifests.erase(manifests.begin());
  merge_elements(merged, std::move(manifests));
  apply_removals(merged);
  return merged;
}

}  // namespace launchcheck::app_input
