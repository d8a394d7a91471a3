#include "formats/text/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <utility>

#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr unsigned kContinuationBits = 6;
constexpr unsigned kContinuationTag = 0x80;
constexpr unsigned kContinuationMask = 0x3F;
/// The smallest code point that needs each number of bytes.
constexpr std::array<char32_t, 5> kSmallestOfSize{0, 0, 0x80, 0x800, 0x10000};

bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & ~kContinuationMask) == kContinuationTag;
}

char lower_ascii(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Null unless the text is in units wider than a byte.
const char* wide_encoding_of(std::string_view bytes) {
  if (bytes.size() >= 4) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.substr(1, 3) == "\0\0\0"sv) return "UTF-32LE";
    if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  }
  if (bytes.size() >= 2) {
    if (bytes.starts_with("\xFF\xFE") || bytes[1] == '\0') return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF") || bytes[0] == '\0') return "UTF-16BE";
  }
  return nullptr;
}

void normalise_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] == '\r' && text[i + 1] == '\n') continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace

std::string convert_to_utf8(std::string bytes, const std::string& encoding,
                            const std::string& file) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (std::bit_cast<std::intptr_t>(opened) == -1) {
    throw InputError({file}, "unknown encoding '" + encoding + "'");
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string text;
  std::array<char, 4096> chunk{};
  char* input = bytes.data();
  for (std::size_t input_left = bytes.size(); input_left > 0;) {
    char* output = chunk.data();
    std::size_t output_left = chunk.size();
    const std::size_t status = iconv(converter.get(), &input, &input_left, &output, &output_left);
    const bool invalid = status == SIZE_MAX && errno != E2BIG;
    text.append(chunk.data(), output);
    if (invalid) {
      const auto line = static_cast<int>(std::ranges::count(text, '\n')) + 1;
      throw InputError({file, line}, "not text: it is neither UTF-8 nor " + encoding);
    }
  }
  return text;
}

std::string decode_text(std::string bytes, const std::string& file, const std::string& fallback) {
  if (const char* encoding = wide_encoding_of(bytes)) {
    bytes = convert_to_utf8(std::move(bytes), encoding, file);
  }
  if (bytes.starts_with(kUtf8Mark)) bytes.erase(0, kUtf8Mark.size());
  if (!is_valid_utf8(bytes)) bytes = convert_to_utf8(std::move(bytes), fallback, file);
  normalise_line_ends(bytes);
  return bytes;
}

std::optional<CodePoint> first_code_point(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text.front());
  const auto size = static_cast<std::size_t>(std::countl_one(lead));
  if (size == 0) return CodePoint{lead, 1};
  if (size == 1 || size >= kSmallestOfSize.size() || size > text.size()) return std::nullopt;

  char32_t value = lead & (0x7FU >> size);
  for (const char byte : text.substr(1, size - 1)) {
    if (!is_continuation(byte)) return std::nullopt;
    value = (value << kContinuationBits) | (static_cast<unsigned char>(byte) & kContinuationMask);
  }
  const bool surrogate = value >= 0xD800 && value <= 0xDFFF;
  if (value < kSmallestOfSize.at(size) || value > 0x10FFFF || surrogate) return std::nullopt;
  return CodePoint{value, size};
}

bool is_valid_utf8(std::string_view text) {
  while (!text.empty()) {
    if (static_cast<unsigned char>(text.front()) < kContinuationTag) {
      text.remove_prefix(1);
      continue;
    }
    const std::optional<CodePoint> point = first_code_point(text);
    if (!point) return false;
    text.remove_prefix(point->size);
  }
  return true;
}

void append_utf8(std::string& text, char32_t code_point) {
  std::size_t size = kSmallestOfSize.size() - 1;
  while (code_point < kSmallestOfSize.at(size)) --size;
  const unsigned lead_tag = size == 1 ? 0 : 0xFF00U >> size;
  text += static_cast<char>(lead_tag | (code_point >> (kContinuationBits * --size)));
  while (size > 0) {
    const unsigned bits = (code_point >> (kContinuationBits * --size)) & kContinuationMask;
    text += static_cast<char>(kContinuationTag | bits);
  }
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation);
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), lower_ascii);
  return lower;
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
  return std::ranges::equal(left, right, {}, lower_ascii, lower_ascii);
}

}  // namespace launchcheck
