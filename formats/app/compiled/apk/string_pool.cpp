#include "formats/app/compiled/apk/string_pool.h"

#include "formats/text/encoding.h"

namespace launchcheck::app_input {
namespace {

// ResStringPool_header.
constexpr std::size_t kPoolCountAt = 8;
constexpr std::size_t kPoolFlagsAt = 16;
constexpr std::size_t kPoolStringsStartAt = 20;
constexpr std::uint32_t kPoolIsUtf8 = 0x100;

enum class DataType : std::uint8_t {
  null = 0x00,
  reference = 0x01,
  string = 0x03,
  dynamic_reference = 0x07,
  boolean = 0x12,
};

/// A length is one unit, or two if the first has its high bit set.
std::size_t take_pool_length(Bytes& rest, std::size_t unit_size) {
  const auto take_unit = [&]() -> std::size_t {
    const std::size_t unit = unit_size == 1 ? rest.u8(0) : rest.u16(0);
    rest = rest.from(unit_size);
    return unit;
  };
  const std::size_t bits = 8 * unit_size;
  const std::size_t high_bit = std::size_t{1} << (bits - 1);
  const std::size_t first = take_unit();
  return first < high_bit ? first : ((first - high_bit) << bits) | take_unit();
}

std::string pool_utf16_to_utf8(const Bytes& units) {
  constexpr char32_t kHigh = 0xD800;
  constexpr char32_t kLow = 0xDC00;
  constexpr char32_t kEnd = 0xE000;
  std::string text;
  for (std::size_t at = 0; at < units.size(); at += 2) {
    char32_t point = units.u16(at);
    const char32_t next = at + 2 < units.size() ? units.u16(at + 2) : 0;
    if (point >= kHigh && point < kLow && next >= kLow && next < kEnd) {
      point = 0x10000 + ((point - kHigh) << 10U) + (next - kLow);
      at += 2;
    }
    append_utf8(text, point >= kHigh && point < kEnd ? U'\uFFFD' : point);
  }
  return text;
}

}  // namespace

StringPool::StringPool(const Chunk& chunk)
    : offsets_(chunk.body.slice(0, std::size_t{4} * chunk.whole.u32(kPoolCountAt))),
      strings_(chunk.whole.from(chunk.whole.u32(kPoolStringsStartAt))),
      is_utf8_((chunk.whole.u32(kPoolFlagsAt) & kPoolIsUtf8) != 0) {}

std::string StringPool::at(std::uint32_t index) const {
  if (index == UINT32_MAX) return {};
  if (index >= offsets_.size() / 4) throw offsets_.damaged("a string is missing from its pool");
  Bytes rest = strings_.from(offsets_.u32(std::size_t{4} * index));
  if (!is_utf8_) {
    const std::size_t units = take_pool_length(rest, 2);
    return pool_utf16_to_utf8(rest.slice(0, 2 * units));
  }
  take_pool_length(rest, 1);  // The length that it would have in UTF-16.
  const std::size_t length = take_pool_length(rest, 1);
  return std::string(rest.slice(0, length).view());
}

Value StringPool::value(std::uint8_t type, std::uint32_t data) const {
  switch (static_cast<DataType>(type)) {
    case DataType::null:  // 1 is `@empty`.
      return data == 1 ? Value{} : Value::reference_to(0);
    case DataType::reference:
    case DataType::dynamic_reference:
      return Value::reference_to(data);
    case DataType::string:
      return {at(data)};
    case DataType::boolean:
      return {data == 0 ? "false" : "true"};
  }
  return {std::to_string(static_cast<std::int32_t>(data))};
}

}  // namespace launchcheck::app_input
