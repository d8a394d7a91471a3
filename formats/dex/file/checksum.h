#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace launchcheck::dex {

/// The Adler-32 of all that follows the checksum in `file`, which must have a whole header.
std::uint32_t checksum_of(std::string_view file);

/// Puts the checksum of the file at `header_offset` right, so that damage beyond it can be tested.
void repair_checksum(std::string& bytes, std::size_t header_offset = 0);

}  // namespace launchcheck::dex
