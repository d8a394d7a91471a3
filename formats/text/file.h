// Whole files, in and out. Every failure is an `InputError` that names the file.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace launchcheck {

inline constexpr std::size_t kMebibyte = std::size_t{1} << 20U;

/// The bytes of a file or pipe. One that holds more than `limit` is refused.
std::string read_file(const std::filesystem::path& path, std::size_t limit);

/// `read_file`, then `decode_text`.
std::string read_text_file(const std::filesystem::path& path, std::size_t limit);

/// Whatever happens, `path` ends up with its old content or with all of the new. Missing folders
/// are made, a link is followed, permissions are kept, and a device or pipe is written in place.
void write_file_atomically(const std::filesystem::path& path, std::string_view content);

/// "64 MiB", "512 bytes".
std::string describe_size(std::size_t bytes);

}  // namespace launchcheck
