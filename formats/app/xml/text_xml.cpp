#include "formats/app/xml/text_xml.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>
#include <utility>

#include "formats/app/limits.h"
#include "formats/text/encoding.h"
#include "formats/text/escape.h"

namespace launchcheck::app_input {
namespace {

/// Empty unless the bytes start with an XML declaration in ASCII that names an encoding.
std::string declared_encoding(std::string_view bytes) {
  const std::string_view declaration = bytes.substr(0, bytes.find('>'));
  if (!declaration.starts_with("<?xml")) return {};
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view rest = declaration.substr(open + 1);
  return to_lower(rest.substr(0, rest.find_first_of("\"'")));
}

/// Parses in place, so that a name's address in the text gives its line.
class TextXmlParser {
 public:
  TextXmlParser(std::string text, const std::string& file)
      : text_(std::move(text)), origin_(Origin::of_file(file)) {
    for (auto end = text_.find('\n'); end != std::string::npos; end = text_.find('\n', end + 1)) {
      line_ends_.push_back(static_cast<std::uint32_t>(end));
    }
    prefixes_["xml"].push_back(XmlNamespace::other);
  }

  TextXml parse() {
    refuse_at_sight();
    pugi::xml_document document;
    const pugi::xml_parse_result result = document.load_buffer_inplace(
        text_.data(), text_.size(), pugi::parse_default | pugi::parse_doctype, pugi::encoding_utf8);
    if (!result) {
      throw origin_at(result.offset)
          .error("not well-formed XML: " + to_lower(result.description()));
    }
    TextXml parsed{.root = convert(document.document_element(), 1)};
    for (const pugi::xml_node node : document.children()) {
      if (node.type() == pugi::node_doctype) {
        parsed.declares_entities = std::string_view(node.value()).find("<!ENTITY") != kNowhere;
      } else if (node.type() == pugi::node_element && node != document.document_element()) {
        throw origin_of(node.name()).error("not well-formed XML: a second root element");
      }
    }
    return parsed;
  }

 private:
  static constexpr std::size_t kNowhere = std::string_view::npos;

  /// Spares the parser, which takes some sixty bytes for a tag of four.
  void refuse_at_sight() const {
    if (trimmed(text_).empty()) throw origin_.error("the file is empty");
    if (!trimmed(text_).starts_with('<')) throw origin_.error("not XML");
    if (static_cast<std::size_t>(std::ranges::count(text_, '<')) > 4 * kMostElements) {
      throw origin_.error(fmt::format("too many elements: the limit is {}", kMostElements));
    }
  }

  [[nodiscard]] Origin origin_at(std::ptrdiff_t offset) const {
    const auto end = std::ranges::lower_bound(line_ends_, static_cast<std::uint32_t>(offset));
    return origin_.at(static_cast<int>(end - line_ends_.begin()) + 1);
  }
  [[nodiscard]] Origin origin_of(const char* name) const { return origin_at(name - text_.data()); }

  Element convert(pugi::xml_node node, int depth) {
    Element element{.name = node.name(), .origin = origin_of(node.name())};
    budget_.admit(element, depth);
    const std::vector<std::string_view> bound = bind_prefixes(node);
    for (const pugi::xml_attribute attribute : node.attributes()) {
      budget_.add(element, convert(attribute, element));
    }
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_element) {
        element.children.push_back(convert(child, depth + 1));
      } else {
        element.text += child.value();
      }
    }
    for (const std::string_view prefix : bound) prefixes_[prefix].pop_back();
    return element;
  }

  std::vector<std::string_view> bind_prefixes(pugi::xml_node node) {
    constexpr std::string_view kBinding = "xmlns:";
    std::vector<std::string_view> bound;
    for (const pugi::xml_attribute attribute : node.attributes()) {
      const std::string_view name = attribute.name();
      if (!name.starts_with(kBinding)) continue;
      if (bound.size() > kMostAttributes) break;  // The budget is about to refuse the element.
      bound.push_back(name.substr(kBinding.size()));
      prefixes_[bound.back()].push_back(namespace_of(attribute.value()));
    }
    return bound;
  }

  Attribute convert(pugi::xml_attribute source, const Element& owner) {
    const std::string_view name = source.name();
    Attribute attribute{
        .name = std::string(name), .value = {source.value()}, .origin = origin_of(source.name())};
    if (const std::size_t colon = name.find(':');
        colon != kNowhere && !name.starts_with("xmlns:")) {
      const std::vector<XmlNamespace>& bindings = prefixes_[name.substr(0, colon)];
      if (bindings.empty()) {
        throw attribute.origin.error("no xmlns declares the prefix of " + quote_for_message(name));
      }
      attribute.space = bindings.back();
      attribute.name = name.substr(colon + 1);
    }
    if (attribute.space != XmlNamespace::other &&
        owner.find(attribute.name, attribute.space) != nullptr) {
      throw attribute.origin.error(quote_for_message(name) + " is given twice");
    }
    return attribute;
  }

  std::string text_;
  Origin origin_;
  std::vector<std::uint32_t> line_ends_;
  std::map<std::string_view, std::vector<XmlNamespace>> prefixes_;  ///< Innermost last.
  TreeBudget budget_;
};

}  // namespace

TextXml parse_text_xml(std::string bytes, const std::string& file) {
  const std::string encoding = declared_encoding(bytes);
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  if (!encoding.empty() && !encoding.starts_with("utf")) {
    bytes = convert_to_utf8(std::move(bytes), encoding, file);
  }
  return TextXmlParser(decode_text(std::move(bytes), file), file).parse();
}

}  // namespace launchcheck::app_input
