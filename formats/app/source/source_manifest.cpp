#include "formats/app/source/source_manifest.h"

#include <utility>

#include "formats/app/manifest/installer.h"
#include "formats/app/xml/text_xml.h"

namespace launchcheck::app_input {
namespace {

std::string fill_placeholders(const Attribute& attribute, const Placeholders& placeholders,
                              TreeBudget& budget) {
  std::string filled;
  std::string_view rest = attribute.value.text;
  for (std::size_t open = rest.find("${"); open != std::string_view::npos; open = rest.find("${")) {
    const std::size_t close = rest.find('}', open);
    if (close == std::string_view::npos) break;
    const auto known = placeholders.find(std::string(rest.substr(open + 2, close - open - 2)));
    if (known == placeholders.end()) {
      filled += rest.substr(0, close + 1);
    } else {
      budget.spend(known->second.size(), attribute.origin);
      filled.append(rest.substr(0, open)).append(known->second);
    }
    rest.remove_prefix(close + 1);
  }
  return filled.append(rest);
}

void compile_subtree(Element& element, const Placeholders& placeholders, TreeBudget& budget) {
  for (Attribute& attribute : element.attributes) {
    attribute.value = Value::compile(fill_placeholders(attribute, placeholders, budget));
  }
  for (Element& child : element.children) compile_subtree(child, placeholders, budget);
}

}  // namespace

Element parse_source_manifest(std::string bytes, const std::string& file) {
  TextXml document = parse_text_xml(std::move(bytes), file);
  require_manifest(document.root);
  if (document.declares_entities) {
    throw InputError({file}, "it declares XML entities, which are never expanded; write them out");
  }
  return std::move(document.root);
}

void compile_values(Element& manifest, const Placeholders& placeholders) {
  TreeBudget budget;
  compile_subtree(manifest, placeholders, budget);
}

}  // namespace launchcheck::app_input
