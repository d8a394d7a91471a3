#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace launchcheck {

/// A file's text as UTF-8 with "\n" line ends and no byte order mark. UTF-16 and UTF-32 are known
/// by their mark, or by the zero bytes of a first ASCII character. Other text that is not valid
/// UTF-8 is read as `fallback`, an iconv name. Throws an `InputError` that names `file`.
std::string decode_text(std::string bytes, const std::string& file,
                        const std::string& fallback = "WINDOWS-1252");

/// Converts from any encoding that iconv knows. Throws an `InputError` that names `file`.
std::string convert_to_utf8(std::string bytes, const std::string& encoding,
                            const std::string& file);

struct CodePoint {
  char32_t value = 0;
  std::size_t size = 0;  ///< In bytes.
};

/// Nothing if `text` is empty or does not start with valid UTF-8.
std::optional<CodePoint> first_code_point(std::string_view text);
bool is_valid_utf8(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);
std::size_t count_code_points(std::string_view text);

/// These two know only ASCII letters, whatever the locale.
std::string to_lower(std::string_view text);
bool equal_ignoring_case(std::string_view left, std::string_view right);

}  // namespace launchcheck
