// The building blocks of binary XML and resources.arsc, as androidfw's ResourceTypes.h lays them
// out.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

/// A little-endian view of part of a file. A read past its end throws `InputError`.
class Bytes {
 public:
  /// Both must outlive the view.
  Bytes(std::string_view data, const Origin& file) : data_(data), file_(&file) {}

  [[nodiscard]] std::size_t size() const { return data_.size(); }
  [[nodiscard]] std::string_view view() const { return data_; }
  [[nodiscard]] Bytes slice(std::size_t offset, std::size_t length) const;
  [[nodiscard]] Bytes from(std::size_t offset) const;
  [[nodiscard]] std::uint8_t u8(std::size_t offset) const;
  [[nodiscard]] std::uint16_t u16(std::size_t offset) const;
  [[nodiscard]] std::uint32_t u32(std::size_t offset) const;
  [[nodiscard]] InputError damaged(const std::string& cause) const;

 private:
  std::string_view data_;
  const Origin* file_;
};

enum class ChunkType : std::uint16_t {
  string_pool = 0x0001,
  table = 0x0002,
  xml = 0x0003,
  start_element = 0x0102,
  end_element = 0x0103,
  resource_map = 0x0180,
  package = 0x0200,
  type = 0x0201,
};

struct Chunk {
  ChunkType type;
  Bytes whole;
  Bytes body;  ///< What follows the header.

  /// Takes the first chunk off `rest`. Nothing once only padding is left.
  static std::optional<Chunk> take(Bytes& rest);
};

}  // namespace launchcheck::app_input
