#include "formats/app/compiled/apk/binary_xml.h"

#include <optional>
#include <utility>
#include <vector>

#include "formats/app/compiled/apk/chunk.h"
#include "formats/app/compiled/apk/string_pool.h"

namespace launchcheck::app_input {
namespace {

class BinaryXmlParser {
 public:
  explicit BinaryXmlParser(const Origin& origin) : origin_(origin), ids_({}, origin) {}

  Element parse(Bytes rest) {
    while (const std::optional<Chunk> chunk = Chunk::take(rest)) {
      if (chunk->type == ChunkType::string_pool && !strings_) strings_.emplace(*chunk);
      if (chunk->type == ChunkType::resource_map) ids_ = chunk->body;
      if (chunk->type == ChunkType::start_element) open(*chunk);
      if (chunk->type != ChunkType::end_element || open_.empty()) continue;
      Element closed = std::move(open_.back());
      open_.pop_back();
      if (open_.empty()) return closed;
      open_.back().children.push_back(std::move(closed));
    }
    throw rest.damaged("it ends before its root element does");
  }

 private:
  // ResXMLTree_node, ResXMLTree_attrExt and ResXMLTree_attribute.
  static constexpr std::size_t kLineAt = 8;
  static constexpr std::size_t kNameAt = 4;
  static constexpr std::size_t kAttributeStartAt = 8;
  static constexpr std::size_t kAttributeSizeAt = 10;
  static constexpr std::size_t kAttributeCountAt = 12;
  static constexpr std::size_t kTypedValueAt = 12;

  void open(const Chunk& chunk) {
    const Bytes& body = chunk.body;
    if (!strings_) throw body.damaged("it has no string pool");
    Element element{.name = strings_->at(body.u32(kNameAt)),
                    .origin = origin_.at(static_cast<int>(chunk.whole.u32(kLineAt) & INT32_MAX))};
    budget_.admit(element, static_cast<int>(open_.size()) + 1);
    const std::size_t start = body.u16(kAttributeStartAt);
    const std::size_t size = body.u16(kAttributeSizeAt);
    for (std::size_t i = 0; i < body.u16(kAttributeCountAt); ++i) {
      budget_.add(element, attribute(body.slice(start + (i * size), size), *strings_, element));
    }
    open_.push_back(std::move(element));
  }

  Attribute attribute(const Bytes& bytes, const StringPool& strings, const Element& owner) {
    const std::uint32_t name = bytes.u32(kNameAt);
    Attribute read{.value = strings.value(bytes.from(kTypedValueAt)), .origin = owner.origin};
    if (name < ids_.size() / 4) read.name_by_id(ids_.u32(std::size_t{4} * name));
    if (read.name.empty()) {
      const std::string uri = strings.at(bytes.u32(0));
      budget_.spend(uri.size() > kUsualUriLength ? uri.size() : 0, owner.origin);
      read.space = namespace_of(uri);
      read.name = strings.at(name);
    }
    return read;
  }

  /// A longer URI counts as text, or one shared by every attribute could cost hours of decoding.
  static constexpr std::size_t kUsualUriLength = 64;

  const Origin& origin_;
  std::optional<StringPool> strings_;
  Bytes ids_;  ///< The resource id of each attribute name, by its index in the pool.
  std::vector<Element> open_;
  TreeBudget budget_;
};

}  // namespace

bool is_binary_xml(std::string_view bytes) {
  return bytes.starts_with(std::string_view("\x03\x00\x08\x00", 4));
}

Element parse_binary_xml(std::string_view bytes, const std::string& file) {
  const Origin origin = Origin::of_file(file);
  Bytes rest(bytes, origin);
  // Android does not check the outer chunk's type, and some packers change it.
  if (rest.size() < 4 || rest.u16(2) != 8) throw origin.error("not Android's binary XML");
  const std::optional<Chunk> document = Chunk::take(rest);
  if (!document) throw rest.damaged("it is cut short");
  return BinaryXmlParser(origin).parse(document->body);
}

}  // namespace launchcheck::app_input
