#include "formats/app/compiled/bundle/proto_table.h"

#include <cstdint>
#include <map>
#include <utility>

#include "formats/app/compiled/bundle/fields.h"
#include "formats/app/compiled/bundle/proto_item.h"
#include "formats/app/limits.h"

namespace launchcheck::app_input {
namespace {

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

std::unique_ptr<Resources> parse_proto_tables(std::vector<ProtoTable> tables) {
  return std::make_unique<ProtoResources>(std::move(tables));
}

}  // namespace launchcheck::app_input
