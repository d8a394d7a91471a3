#include "formats/app/compiled/apk/chunk.h"

namespace launchcheck::app_input {
namespace {

constexpr std::size_t kChunkHeaderSize = 8;

}  // namespace

Bytes Bytes::slice(std::size_t offset, std::size_t length) const {
  if (offset > size() || length > size() - offset) throw damaged("it is cut short");
  return {data_.substr(offset, length), *file_};
}

Bytes Bytes::from(std::size_t offset) const { return slice(offset, size() - offset); }

std::uint8_t Bytes::u8(std::size_t offset) const {
  return static_cast<std::uint8_t>(slice(offset, 1).data_.front());
}

std::uint16_t Bytes::u16(std::size_t offset) const {
  return static_cast<std::uint16_t>(u8(offset) | (unsigned{u8(offset + 1)} << 8U));
}

std::uint32_t Bytes::u32(std::size_t offset) const {
  return u16(offset) | (std::uint32_t{u16(offset + 2)} << 16U);
}

InputError Bytes::damaged(const std::string& cause) const {
  return file_->error("damaged: " + cause);
}

std::optional<Chunk> Chunk::take(Bytes& rest) {
  if (rest.size() < kChunkHeaderSize) return std::nullopt;
  const std::size_t header_size = rest.u16(2);
  if (header_size < kChunkHeaderSize) throw rest.damaged("a chunk has no header");
  const Bytes whole = rest.slice(0, rest.u32(4));
  const Chunk chunk{static_cast<ChunkType>(whole.u16(0)), whole, whole.from(header_size)};
  rest = rest.from(whole.size());
  return chunk;
}

}  // namespace launchcheck::app_input
