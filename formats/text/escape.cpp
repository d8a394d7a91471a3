#include "formats/text/escape.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "formats/text/encoding.h"

namespace launchcheck {
namespace {

constexpr std::size_t kLongestQuotedText = 120;

bool is_unsafe_to_show(char32_t point) {
  const bool control = point < 0x20 || (point >= 0x7F && point <= 0x9F);
  const bool reorders =
      (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
  const bool not_a_character = point == 0xFFFE || point == 0xFFFF;
  return control || reorders || not_a_character;
}

std::string spell_out(char32_t point) {
  if (point == '\n') return "\\n";
  if (point == '\t') return "\\t";
  const auto number = static_cast<std::uint32_t>(point);
  return point < 0x80 ? fmt::format("\\x{:02x}", number) : fmt::format("\\u{:04x}", number);
}

std::string spell_out_unsafe(std::string_view text, bool keep_layout) {
  std::string safe;
  safe.reserve(text.size());
  while (!text.empty()) {
    const std::optional<CodePoint> point = first_code_point(text);
    if (!point) {
      safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
      text.remove_prefix(1);
      continue;
    }
    const bool kept = keep_layout && (point->value == '\n' || point->value == '\t');
    if (is_unsafe_to_show(point->value) && !kept) {
      safe += spell_out(point->value);
    } else {
      safe += text.substr(0, point->size);
    }
    text.remove_prefix(point->size);
  }
  return safe;
}

std::string_view xml_entity(const char& character) {
  switch (character) {
    case '&':
      return "&amp;";
    case '<':
      return "&lt;";
    case '>':
      return "&gt;";
    case '"':
      return "&quot;";
    case '\'':
      return "&#39;";
    default:
      return {&character, 1};
  }
}

bool is_plain_in_shell(char character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') ||
         (character >= '0' && character <= '9') ||
         std::string_view("_-+.,/:@%").find(character) != std::string_view::npos;
}

}  // namespace

std::string escape_for_terminal(std::string_view text) { return spell_out_unsafe(text, false); }

std::string escape_lines_for_terminal(std::string_view text) {
  return spell_out_unsafe(text, true);
}

std::string escape_for_xml(std::string_view text) {
  std::string xml;
  for (const char& character : escape_lines_for_terminal(text)) xml += xml_entity(character);
  return xml;
}

std::string quote_for_shell(std::string_view word) {
  if (!word.empty() && std::ranges::all_of(word, is_plain_in_shell)) return std::string(word);
  // Only $'...' can spell out what a terminal must not be sent.
  const bool spelled = escape_for_terminal(word) != word;
  std::string inside;
  for (const char character : word) {
    if (character == '\'' && !spelled) {
      inside += "'\\''";
      continue;
    }
    if (spelled && (character == '\'' || character == '\\')) inside += '\\';
    inside += character;
  }
  return (spelled ? "$'" : "'") + escape_for_terminal(inside) + "'";
}

std::string quote_for_message(std::string_view text) {
  return "'" + escape_for_terminal(text.substr(0, kLongestQuotedText)) +
         (text.size() > kLongestQuotedText ? "...'" : "'");
}

}  // namespace launchcheck
