#include "formats/app/compiled/bundle/proto_xml.h"

#include <optional>
#include <utility>

#include "formats/app/compiled/bundle/fields.h"
#include "formats/app/compiled/bundle/proto_item.h"

namespace launchcheck::app_input {
namespace {

Attribute read_proto_attribute(const ProtoMessage& message, const Origin& origin) {
  const std::optional<ProtoMessage> item = message.find(pb::kAttributeItem);
  Attribute attribute{
      .space = namespace_of(message.text(pb::kAttributeUri)),
      .name = std::string(message.text(pb::kAttributeName)),
      .value = item ? read_proto_item(*item) : Value::compile(message.text(pb::kAttributeValue)),
      .origin = origin};
  attribute.name_by_id(message.number(pb::kAttributeId));
  return attribute;
}

/// Nothing for a text node.
std::optional<Element> read_proto_node(const ProtoMessage& node, const Origin& file, int depth,
                                       TreeBudget& budget) {
  const std::optional<ProtoMessage> message = node.find(pb::kNodeElement);
  if (!message) return std::nullopt;
  const auto line = static_cast<int>(node[pb::kNodeSource].number(pb::kFirst) & INT32_MAX);
  Element element{.name = std::string(message->text(pb::kElementName)), .origin = file.at(line)};
  budget.admit(element, depth);
  message->for_each(pb::kElementAttribute, [&](const ProtoMessage& attribute) {
    budget.add(element, read_proto_attribute(attribute, element.origin));
  });
  message->for_each(pb::kElementChild, [&](const ProtoMessage& child) {
    if (std::optional<Element> read = read_proto_node(child, file, depth + 1, budget)) {
      element.children.push_back(std::move(*read));
    }
  });
  return element;
}

}  // namespace

Element parse_proto_xml(std::string_view bytes, const std::string& file) {
  const Origin origin = Origin::of_file(file);
  TreeBudget budget;
  std::optional<Element> root = read_proto_node(ProtoMessage(bytes, origin), origin, 1, budget);
  if (!root) throw origin.error("damaged: it has no root element");
  return std::move(*root);
}

}  // namespace launchcheck::app_input
