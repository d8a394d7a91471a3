#include "formats/app/compiled/apk/resource_table.h"

#include <algorithm>
#include <map>
#include <utility>

#include "engine/release/release.h"
#include "formats/app/compiled/apk/chunk.h"
#include "formats/app/compiled/apk/string_pool.h"

namespace launchcheck::app_input {
namespace {

/// A `ResTable_type`: the entries of one type in one configuration.
class TypeChunk {
 public:
  explicit TypeChunk(const Chunk& chunk) : chunk_(chunk) {}

  [[nodiscard]] std::uint32_t id() const { return chunk_.whole.u8(kIdAt); }

  /// Nothing if the configuration has a qualifier other than a level.
  [[nodiscard]] std::optional<int> since_level() const {
    const Bytes config = chunk_.whole.slice(kConfigAt, chunk_.whole.u32(kConfigAt));
    for (std::size_t at = 4; at < config.size(); ++at) {
      if (at != kLevelInConfig && at != kLevelInConfig + 1 && config.u8(at) != 0) return {};
    }
    return config.size() > kLevelInConfig ? config.u16(kLevelInConfig) : 0;
  }

  /// The bytes from the `ResTable_entry` on.
  [[nodiscard]] std::optional<Bytes> entry(std::uint16_t index) const {
    const std::optional<std::size_t> offset = offset_of(index);
    if (!offset) return std::nullopt;
    return chunk_.whole.from(chunk_.whole.u32(kEntriesStartAt)).from(*offset);
  }

 private:
  static constexpr std::size_t kIdAt = 8;
  static constexpr std::size_t kFlagsAt = 9;
  static constexpr std::size_t kCountAt = 12;
  static constexpr std::size_t kEntriesStartAt = 16;
  static constexpr std::size_t kConfigAt = 20;
  static constexpr std::size_t kLevelInConfig = 24;
  static constexpr unsigned kSparse = 0x01;
  static constexpr unsigned kShortOffsets = 0x02;

  [[nodiscard]] std::optional<std::size_t> offset_of(std::size_t index) const {
    const unsigned flags = chunk_.whole.u8(kFlagsAt);
    const std::size_t count = chunk_.whole.u32(kCountAt);
    if ((flags & kSparse) != 0) return sparse_offset_of(index, count);
    if (index >= count) return std::nullopt;
    if ((flags & kShortOffsets) != 0) {
      const std::size_t words = chunk_.body.u16(2 * index);
      return words == UINT16_MAX ? std::nullopt : std::optional(4 * words);
    }
    const std::size_t offset = chunk_.body.u32(4 * index);
    return offset == UINT32_MAX ? std::nullopt : std::optional(offset);
  }

  /// Searches the sorted pairs of an index and an offset in words.
  [[nodiscard]] std::optional<std::size_t> sparse_offset_of(std::size_t index,
                                                            std::size_t count) const {
    for (std::size_t low = 0, high = count; low < high;) {
      const std::size_t middle = low + ((high - low) / 2);
      const std::size_t found = chunk_.body.u16(4 * middle);
      if (found == index) return std::size_t{4} * chunk_.body.u16((4 * middle) + 2);
      if (found < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return std::nullopt;
  }

  Chunk chunk_;
};

Definition read_table_entry(const Bytes& entry, const StringPool& strings) {
  constexpr unsigned kComplex = 0x01;
  constexpr unsigned kCompact = 0x08;
  const unsigned flags = entry.u16(2);
  if ((flags & kCompact) != 0) return {.value = strings.value(entry.u8(3), entry.u32(4))};
  const Bytes body = entry.from(entry.u16(0));
  if ((flags & kComplex) == 0) return {.value = strings.value(body)};

  // ResTable_map_entry, then one ResTable_map for each item.
  constexpr std::size_t kParentAt = 8;
  constexpr std::size_t kItemCountAt = 12;
  constexpr std::size_t kItemSize = 12;
  constexpr std::size_t kMostItems = 4096;
  const std::size_t items = std::min<std::size_t>(entry.u32(kItemCountAt), kMostItems);
  Definition style{.value = Value::reference_to(entry.u32(kParentAt))};
  for (std::size_t i = 0; i < items; ++i) {
    const Bytes item = body.slice(i * kItemSize, kItemSize);
    if (item.u32(0) != kWindowNoDisplay) continue;
    style.window_no_display = strings.value(item.from(4));
    break;
  }
  return style;
}

class ResourceTable : public Resources {
 public:
  ResourceTable(std::string bytes, const std::string& file)
      : bytes_(std::move(bytes)), origin_(Origin::of_file(file)) {
    Bytes whole(bytes_, origin_);
    const std::optional<Chunk> table = Chunk::take(whole);
    if (!table || table->type != ChunkType::table) throw origin_.error("not a resource table");
    Bytes rest = table->body;
    while (const std::optional<Chunk> chunk = Chunk::take(rest)) {
      if (chunk->type == ChunkType::string_pool && !strings_) strings_.emplace(*chunk);
      if (chunk->type == ChunkType::package) index_package(*chunk);
    }
  }

  std::vector<Definition> find(const std::string& reference) override {
    const std::optional<std::uint32_t> id = Value{reference, true}.id();
    if (!id || !strings_) return {};
    std::vector<Definition> found;
    for (const auto& [level, type] : types_[*id >> 16U]) {
      const std::optional<Bytes> entry = type.entry(static_cast<std::uint16_t>(*id));
      if (!entry) continue;
      found.push_back(read_table_entry(*entry, *strings_));
      found.back().since_level = level;
    }
    return found;
  }

 private:
  void index_package(const Chunk& package) {
    constexpr std::size_t kIdAt = 8;
    const std::uint32_t id = package.whole.u8(kIdAt);
    Bytes rest = package.body;
    while (const std::optional<Chunk> chunk = Chunk::take(rest)) {
      if (chunk->type != ChunkType::type) continue;
      const TypeChunk type(*chunk);
      const std::optional<int> level = type.since_level();
      if (level && *level <= number(kNewestLevel)) {
        types_[(id << 8U) | type.id()].emplace(*level, type);
      }
    }
  }

  std::string bytes_;
  Origin origin_;
  std::optional<StringPool> strings_;
  /// By the upper half of an id, then by level.
  std::map<std::uint32_t, std::map<int, TypeChunk>> types_;
};

}  // namespace

std::unique_ptr<Resources> parse_resource_table(std::string bytes, const std::string& file) {
  return std::make_unique<ResourceTable>(std::move(bytes), file);
}

}  // namespace launchcheck::app_input
