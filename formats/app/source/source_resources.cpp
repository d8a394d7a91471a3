#include "formats/app/source/source_resources.h"

#include <optional>
#include <utility>

#include "formats/app/limits.h"
#include "formats/app/manifest/values.h"
#include "formats/app/xml/text_xml.h"

namespace launchcheck::app_input {
namespace {

/// 0 for "values" and 30 for "values-v30". Nothing for any other folder.
std::optional<int> level_of_values_folder(const std::string& name) {
  constexpr std::string_view kQualified = "values-v";
  if (name == "values") return 0;
  if (!name.starts_with(kQualified)) return std::nullopt;
  return parse_integer(std::string_view(name).substr(kQualified.size()));
}

Value compile_resource_text(std::string_view text) {
  text = trimmed(text);
  const bool is_quoted = text.size() > 1 && text.starts_with('"') && text.ends_with('"');
  return Value::compile(is_quoted ? text.substr(1, text.size() - 2) : text);
}

/// Without a `parent`, the style "A.B" inherits from "A".
Value parent_of_style(const Element& style) {
  const std::string_view name = style.text_of("name", XmlNamespace::none);
  std::string_view parent = style.text_of("parent", XmlNamespace::none);
  if (style.find("parent", XmlNamespace::none) == nullptr && name.rfind('.') < name.size()) {
    parent = name.substr(0, name.rfind('.'));
  }
  if (parent.empty()) return Value::reference_to(0);
  // Each part of "@android:style/" may be left off.
  const std::size_t start = parent.find_last_of("@:/") + 1;
  const bool is_framework = parent.substr(0, start).find("android:") != std::string_view::npos;
  return {(is_framework ? "android:style/" : "style/") + std::string(parent.substr(start)), true};
}

Definition define_style(const Element& style) {
  Definition definition{.value = parent_of_style(style)};
  for (const Element& item : style.children) {
    if (item.text_of("name", XmlNamespace::none) == "android:windowNoDisplay") {
      definition.window_no_display = compile_resource_text(item.text);
    }
  }
  return definition;
}

}  // namespace

void SourceResources::add_values(std::map<std::string, std::string> values) {
  unread_.push_back({.values = std::move(values)});
}

void SourceResources::add_folder(const Path& res) {
  if (folders_.insert(res).second) unread_.push_back({.folder = res});
}

std::vector<Definition> SourceResources::find(const std::string& reference) {
  if (reference.starts_with("android:")) return {};
  for (const Layer& layer : std::exchange(unread_, {})) read_layer(layer);
  const auto found = definitions_.find(reference);
  return found == definitions_.end() ? std::vector<Definition>{} : found->second;
}

void SourceResources::read_layer(const Layer& layer) {
  for (const auto& [reference, text] : layer.values) {
    definitions_[reference].push_back({.value = compile_resource_text(text)});
  }
  for (const Path& folder : list_folder(layer.folder)) {
    const std::optional<int> level = level_of_values_folder(folder.filename().string());
    if (!level) continue;
    for (const Path& path : list_folder(folder)) {
      if (path.extension() != ".xml" || !is_file(path)) continue;
      try {
        read_values_file(path, *level);
      } catch (const InputError& error) {
        notices_.push_back(std::string(error.what()) + "; its resources are left out");
      }
    }
  }
}

void SourceResources::read_values_file(const Path& path, int since_level) {
  const TextXml document = parse_text_xml(read_file(path, kLargestXml), path.string());
  for (const Element& element : document.root.children) {
    const std::string type(element.name == "item" ? element.text_of("type", XmlNamespace::none)
                                                  : element.name);
    const bool is_style = element.name == "style";
    // Text with markup or an entity in it is not known for sure.
    const bool has_entity =
        document.declares_entities && element.text.find('&') < element.text.size();
    if (!is_style && (has_entity || !element.children.empty())) continue;
    Definition definition =
        is_style ? define_style(element) : Definition{.value = compile_resource_text(element.text)};
    definition.since_level = since_level;
    const std::string name(element.text_of("name", XmlNamespace::none));
    definitions_[type + "/" + name].push_back(std::move(definition));
  }
}

}  // namespace launchcheck::app_input
