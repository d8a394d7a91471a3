#include "formats/dex/file/checksum.h"

#include <zlib.h>

#include <algorithm>

#include "formats/dex/file/cursor.h"

namespace launchcheck::dex {
namespace {

constexpr std::size_t kChecksumOffset = 8;
constexpr std::size_t kChecksumSize = 4;
constexpr std::size_t kFileSizeOffset = 32;
constexpr std::size_t kFileSizeEnd = kFileSizeOffset + 4;

}  // namespace

std::uint32_t checksum_of(std::string_view file) {
  file.remove_prefix(kChecksumOffset + kChecksumSize);
  const void* data = file.data();
  return static_cast<std::uint32_t>(adler32_z(1, static_cast<const Bytef*>(data), file.size()));
}

void repair_checksum(std::string& bytes, std::size_t header_offset) {
  if (bytes.size() < header_offset + kFileSizeEnd) return;
  const std::size_t size = Cursor("", bytes, header_offset + kFileSizeOffset).u32();
  const std::uint32_t checksum =
      checksum_of(std::string_view(bytes).substr(header_offset, std::max(size, kFileSizeEnd)));
  for (std::size_t i = 0; i < kChecksumSize; ++i) {
    bytes[header_offset + kChecksumOffset + i] = static_cast<char>(checksum >> (8 * i));
  }
}

}  // namespace launchcheck::dex
