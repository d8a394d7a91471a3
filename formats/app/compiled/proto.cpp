#include "formats/app/compiled/proto.h"

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <protozero/pbf_reader.hpp>
#include <utility>

#include "formats/app/limits.h"

namespace launchcheck::app_input {
namespace {

/// A message, read by field number. An absent field reads as empty or zero, as in proto3.
class ProtoMessage {
 public:
  ProtoMessage(std::string_view bytes, const Origin& file) : bytes_(bytes), file_(&file) {}

  void for_each(std::uint32_t field, const std::function<void(const ProtoMessage&)>& visit) const {
    scan([&](protozero::pbf_reader& reader) {
      if (reader.tag() != field || reader.wire_type() != kDelimited) return reader.skip();
      const protozero::data_view view = reader.get_view();
      return visit(ProtoMessage({view.data(), view.size()}, *file_));
    });
  }

  [[nodiscard]] std::optional<ProtoMessage> find(std::uint32_t field) const {
    std::optional<ProtoMessage> last;
    for_each(field, [&](const ProtoMessage& found) { last = found; });
    return last;
  }
  ProtoMessage operator[](std::uint32_t field) const {
    return find(field).value_or(ProtoMessage({}, *file_));
  }
  [[nodiscard]] std::string_view text(std::uint32_t field) const { return (*this)[field].bytes_; }

  [[nodiscard]] std::optional<std::uint32_t> find_number(std::uint32_t field) const {
    std::optional<std::uint32_t> last;
    scan([&](protozero::pbf_reader& reader) {
      if (reader.tag() == field && reader.wire_type() == protozero::pbf_wire_type::varint) {
        last = reader.get_uint32();
      } else {
        reader.skip();
      }
    });
    return last;
  }
  [[nodiscard]] std::uint32_t number(std::uint32_t field) const {
    return find_number(field).value_or(0);
  }

  [[nodiscard]] bool has_only(std::uint32_t field) const {
    bool only = true;
    scan([&](protozero::pbf_reader& reader) {
      only = only && reader.tag() == field;
      reader.skip();
    });
    return only;
  }

 private:
  static constexpr auto kDelimited = protozero::pbf_wire_type::length_delimited;

  /// `consume` must read or skip the current field.
  template <typename Consume>
  void scan(const Consume& consume) const {
    if (bytes_.empty()) return;
    try {
      protozero::pbf_reader reader(bytes_.data(), bytes_.size());
      while (reader.next()) consume(reader);
    } catch (const protozero::exception&) {
      throw file_->error("damaged: not a whole protocol buffer");
    }
  }

  std::string_view bytes_;
  const Origin* file_;
};

// Field numbers, by message.
namespace pb {
constexpr std::uint32_t kNodeElement = 1, kNodeSource = 3;
constexpr std::uint32_t kElementName = 3, kElementAttribute = 4, kElementChild = 5;
constexpr std::uint32_t kAttributeUri = 1, kAttributeName = 2, kAttributeValue = 3;
constexpr std::uint32_t kAttributeId = 5, kAttributeItem = 6;
constexpr std::uint32_t kItemReference = 1, kItemString = 2, kItemRaw = 3, kItemStyled = 4;
constexpr std::uint32_t kItemPrimitive = 7;
constexpr std::uint32_t kReferenceId = 2;
constexpr std::uint32_t kPrimitiveNull = 1, kPrimitiveDecimal = 6, kPrimitiveHex = 7;
constexpr std::uint32_t kPrimitiveBoolean = 8;
constexpr std::uint32_t kTablePackage = 2, kPackageType = 3, kTypeEntry = 3, kEntryValue = 6;
constexpr std::uint32_t kConfiguration = 1, kConfiguredValue = 2, kConfigurationLevel = 24;
constexpr std::uint32_t kValueItem = 4, kValueCompound = 5, kCompoundStyle = 2;
constexpr std::uint32_t kStyleParent = 1, kStyleEntry = 3, kStyleKey = 3, kStyleItem = 4;
/// The id of a package, type or entry, and the one field of a wrapped id, string or line.
constexpr std::uint32_t kFirst = 1;
}  // namespace pb

Value read_proto_item(const ProtoMessage& item) {
  if (const auto reference = item.find(pb::kItemReference)) {
    return Value::reference_to(reference->number(pb::kReferenceId));
  }
  for (const std::uint32_t field : {pb::kItemString, pb::kItemRaw, pb::kItemStyled}) {
    if (const auto string = item.find(field)) return {std::string(string->text(pb::kFirst))};
  }
  const ProtoMessage primitive = item[pb::kItemPrimitive];
  if (primitive.find(pb::kPrimitiveNull)) return Value::reference_to(0);
  if (const auto truth = primitive.find_number(pb::kPrimitiveBoolean)) {
    return {*truth == 0 ? "false" : "true"};
  }
  for (const std::uint32_t field : {pb::kPrimitiveDecimal, pb::kPrimitiveHex}) {
    if (const auto integer = primitive.find_number(field)) {
      return {std::to_string(static_cast<std::int32_t>(*integer))};
    }
  }
  return {};
}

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

Definition read_proto_value(const ProtoMessage& value) {
  if (const auto item = value.find(pb::kValueItem)) return {.value = read_proto_item(*item)};
  const ProtoMessage style = value[pb::kValueCompound][pb::kCompoundStyle];
  Definition read{.value = Value::reference_to(style[pb::kStyleParent].number(pb::kReferenceId))};
  style.for_each(pb::kStyleEntry, [&](const ProtoMessage& entry) {
    if (entry[pb::kStyleKey].number(pb::kReferenceId) == kWindowNoDisplay) {
      read.window_no_display = read_proto_item(entry[pb::kStyleItem]);
    }
  });
  return read;
}

class ProtoResources : public Resources {
 public:
  explicit ProtoResources(std::vector<ProtoTable> tables) : tables_(std::move(tables)) {
    origins_.reserve(tables_.size());  // Messages point to them.
    for (const ProtoTable& table : tables_) {
      const ProtoMessage message(table.bytes, origins_.emplace_back(Origin::of_file(table.file)));
      message.for_each(pb::kTablePackage, [&](const ProtoMessage& package) { index(package); });
    }
  }

  std::vector<Definition> find(const std::string& reference) override {
    const auto entry = entries_.find(Value{reference, true}.id().value_or(0));
    if (entry == entries_.end()) return {};
    std::map<std::uint32_t, Definition> by_level;
    entry->second.for_each(pb::kEntryValue, [&](const ProtoMessage& configured) {
      const ProtoMessage configuration = configured[pb::kConfiguration];
      const std::uint32_t level = configuration.number(pb::kConfigurationLevel);
      if (configuration.has_only(pb::kConfigurationLevel) && level <= UINT8_MAX) {
        by_level.emplace(level, read_proto_value(configured[pb::kConfiguredValue]));
      }
    });
    std::vector<Definition> found;
    for (auto& [level, definition] : by_level) {
      definition.since_level = static_cast<int>(level);
      found.push_back(std::move(definition));
    }
    return found;
  }

 private:
  static std::uint32_t id_of(const ProtoMessage& part) {
    return part[pb::kFirst].number(pb::kFirst);
  }

  void index(const ProtoMessage& package) {
    const std::uint32_t package_id = id_of(package) << 24U;
    package.for_each(pb::kPackageType, [&](const ProtoMessage& type) {
      const std::uint32_t type_id = package_id | (id_of(type) << 16U);
      type.for_each(pb::kTypeEntry, [&](const ProtoMessage& entry) {
        entries_.emplace(type_id | id_of(entry), entry);
        if (entries_.size() > kMostResources) {
          throw origins_.back().error("too many resources: the limit is " +
                                      std::to_string(kMostResources));
        }
      });
    });
  }

  std::vector<ProtoTable> tables_;
  std::vector<Origin> origins_;
  std::map<std::uint32_t, ProtoMessage> entries_;
};

}  // namespace

Element parse_proto_xml(std::string_view bytes, const std::string& file) {
  const Origin origin = Origin::of_file(file);
  TreeBudget budget;
  std::optional<Element> root = read_proto_node(ProtoMessage(bytes, origin), origin, 1, budget);
  if (!root) throw origin.error("damaged: it has no root element");
  return std::move(*root);
}

std::unique_ptr<Resources> parse_proto_tables(std::vector<ProtoTable> tables) {
  return std::make_unique<ProtoResources>(std::move(tables));
}

}  // namespace launchcheck::app_input
