#pragma once

#include <cstdint>
#include <string>

#include "formats/app/compiled/apk/chunk.h"

namespace launchcheck::app_input {

/// Decodes a string only when it is asked for: an app's pool holds every translation.
class StringPool {
 public:
  explicit StringPool(const Chunk& chunk);

  /// As UTF-8. The index 0xffffffff, which means none, gives "".
  [[nodiscard]] std::string at(std::uint32_t index) const;

  /// A `Res_value` whose strings are in this pool.
  [[nodiscard]] Value value(std::uint8_t type, std::uint32_t data) const;
  /// The `Res_value` at the start of `bytes`.
  [[nodiscard]] Value value(const Bytes& bytes) const { return value(bytes.u8(3), bytes.u32(4)); }

 private:
  Bytes offsets_;
  Bytes strings_;
  bool is_utf8_;
};

}  // namespace launchcheck::app_input
