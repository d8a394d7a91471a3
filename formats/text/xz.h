#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace launchcheck {

bool is_xz(std::string_view bytes);

/// Throws an `InputError` that names `file` if the data is damaged or holds more than `limit`.
std::string decompress_xz(std::string_view bytes, std::size_t limit, const std::string& file);

}  // namespace launchcheck
