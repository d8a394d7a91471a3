#include "formats/text/xz.h"

#include <lzma.h>

#include <array>
#include <cstdint>
#include <memory>

#include "formats/text/file.h"
#include "formats/text/input_error.h"

namespace launchcheck {

bool is_xz(std::string_view bytes) {
  using namespace std::string_view_literals;
  return bytes.starts_with("\3757zXZ\0"sv);
}

std::string decompress_xz(std::string_view bytes, std::size_t limit, const std::string& file) {
  constexpr std::size_t kDecoderMemory = 128 * kMebibyte;  // Twice what `xz -9` needs.
  lzma_stream stream{};
  lzma_ret status = lzma_stream_decoder(&stream, kDecoderMemory, LZMA_CONCATENATED);
  const std::unique_ptr<lzma_stream, void (*)(lzma_stream*)> guard(&stream, lzma_end);
  stream.next_in = reinterpret_cast<const std::uint8_t*>(bytes.data());
  stream.avail_in = bytes.size();

  std::string content;
  std::array<char, 65'536> chunk{};
  while (status == LZMA_OK) {
    stream.next_out = reinterpret_cast<std::uint8_t*>(chunk.data());
    stream.avail_out = chunk.size();
    status = lzma_code(&stream, LZMA_FINISH);
    if (stream.total_out > limit) {
      throw InputError({file}, "unpacks to more than the limit of " + describe_size(limit));
    }
    content.append(chunk.data(), chunk.size() - stream.avail_out);
  }
  if (status == LZMA_MEMLIMIT_ERROR) {
    throw InputError({file}, "needs more than " + describe_size(kDecoderMemory) + " to unpack");
  }
  if (status != LZMA_STREAM_END) throw InputError({file}, "the xz data is damaged or cut short");
  return content;
}

}  // namespace launchcheck
