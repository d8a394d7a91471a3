#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace launchcheck::dex {

/// Throws the `InputError` that says `file` is damaged.
[[noreturn]] void damaged(std::string_view file, const std::string& cause);

/// Reads little-endian numbers. Every byte of a DEX is read through one, so none is out of bounds.
class Cursor {
 public:
  Cursor(std::string_view file, std::string_view bytes, std::uint64_t offset)
      : file_(file), bytes_(bytes) {
    skip(offset);
  }

  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] std::size_t remaining() const { return bytes_.size() - offset_; }
  [[noreturn]] void fail(const std::string& cause) const { damaged(file_, cause); }

  void skip(std::uint64_t size) {
    if (size > remaining()) fail("an offset or size points past the end of its data");
    offset_ += size;
  }
  std::string_view take(std::uint64_t size) {
    skip(size);
    return {bytes_.data() + (offset_ - size), static_cast<std::size_t>(size)};
  }
  /// An unsigned number of up to four bytes.
  std::uint32_t number(std::size_t size) {
    std::uint32_t value = 0;
    const std::string_view bytes = take(size);
    for (std::size_t i = size; i > 0; --i) {
      value = (value << 8) | static_cast<unsigned char>(bytes[i - 1]);
    }
    return value;
  }
  std::uint32_t u8() { return number(1); }
  std::uint32_t u16() { return number(2); }
  std::uint32_t u32() { return number(4); }

  std::uint32_t uleb128() {
    std::uint32_t value = 0;
    for (unsigned shift = 0; shift < 32; shift += 7) {
      const std::uint32_t byte = u8();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    fail("a LEB128 number is longer than five bytes");
  }
  std::int32_t sleb128() {
    const std::size_t start = offset_;
    const std::uint32_t value = uleb128();
    return sign_extend(value, 7 * (offset_ - start));
  }

  static constexpr std::int32_t sign_extend(std::uint32_t value, std::size_t bits) {
    const std::size_t unused = bits < 32 ? 32 - bits : 0;
    return static_cast<std::int32_t>(value << unused) >> unused;
  }

 private:
  std::string_view file_;
  std::string_view bytes_;
  std::size_t offset_ = 0;
};

}  // namespace launchcheck::dex
