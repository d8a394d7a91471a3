#include "formats/scenario/syntax/statement.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "formats/text/encoding.h"
#include "formats/text/escape.h"
#include "formats/text/input_error.h"
#include "formats/text/suggestion.h"

namespace launchcheck::syntax {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;
constexpr std::size_t kLongestListOfChoices = 12;

bool is_blank(char character) { return character == ' ' || character == '\t'; }

std::size_t skip_blanks(std::string_view text, std::size_t position) {
  while (position < text.size() && is_blank(text[position])) ++position;
  return position;
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  for (std::size_t i = opening + 1; i < text.size(); ++i) {
    if (text[i] == '"') return i;
    if (text[i] == '\\') ++i;
  }
  return kNowhere;
}

std::optional<std::uint32_t> hex_digits(std::string_view text, std::size_t count) {
  if (text.size() < count) return std::nullopt;
  std::uint32_t value = 0;
  const char* const end = text.data() + count;
  if (std::from_chars(text.data(), end, value, 16).ptr != end) return std::nullopt;
  return value;
}

/// Appends what a backslash and the start of `rest` stand for, and says how much of `rest` that is.
/// Before anything that is no escape, as in the pattern `.*\.pdf`, it stands for itself.
std::size_t append_escape(std::string& text, std::string_view rest) {
  constexpr std::string_view kLetters = "\\\"nt";
  constexpr std::string_view kMeanings = "\\\"\n\t";
  if (const std::size_t simple = rest.empty() ? kNowhere : kLetters.find(rest[0]);
      simple != kNowhere) {
    text += kMeanings[simple];
    return 1;
  }
  if (const auto byte = rest.starts_with('x') ? hex_digits(rest.substr(1), 2) : std::nullopt) {
    text += static_cast<char>(*byte);
    return 3;
  }
  if (const auto point = rest.starts_with('u') ? hex_digits(rest.substr(1), 4) : std::nullopt) {
    append_utf8(text, *point);
    return 5;
  }
  text += '\\';
  return 0;
}

}  // namespace

void Statement::read(Line line, bool is_title) {
  line_ = line;
  comment_ = {};
  words_.clear();
  single_keys_.clear();
  next_ = 1;
  const std::string_view text = line.text;
  for (std::size_t end = skip_blanks(text, 0); end < text.size(); end = skip_blanks(text, end)) {
    const std::size_t begin = end;
    if (text[begin] == '#') {
      comment_ = text.substr(skip_blanks(text, begin + 1));
      comment_ = comment_.substr(0, comment_.find_last_not_of(" \t") + 1);
      return;
    }
    for (; end < text.size() && !is_blank(text[end]); ++end) {
      if (text[end] != '"') continue;
      const std::size_t closing = closing_quote(text, end);
      if (closing == kNowhere && !is_title) fail(text.substr(end), "this quote is never closed");
      end = std::min(closing, text.size() - 1);
    }
    words_.push_back(text.substr(begin, end - begin));
  }
}

Word Statement::take(std::string_view what) {
  if (at_end()) fail_expecting(what);
  return words_[next_++];
}

std::optional<Word> Statement::take_operand() {
  if (at_end() || find_unquoted(words_[next_], "=") != kNowhere) return std::nullopt;
  return words_[next_++];
}

Word Statement::take_operand(std::string_view what) {
  const std::optional<Word> operand = take_operand();
  if (!operand) fail_expecting(what);
  return *operand;
}

Attribute Statement::take_attribute(std::span<const std::string_view> repeatable) {
  const Word word = take("key=value");
  const std::size_t equals = find_unquoted(word, "=");
  if (equals == kNowhere) fail(word, "expected key=value, not " + quote_for_message(word));
  const Attribute attribute{word.substr(0, equals), word.substr(equals + 1)};
  const auto is_key = [&](Word other) { return equal_ignoring_case(other, attribute.key); };
  if (std::ranges::any_of(single_keys_, is_key)) {
    fail(word, quote_for_message(attribute.key) + " is given twice");
  }
  if (std::ranges::none_of(repeatable, is_key)) single_keys_.push_back(attribute.key);
  return attribute;
}

bool Statement::take_if(std::string_view word) {
  if (at_end() || !equal_ignoring_case(words_[next_], word)) return false;
  ++next_;
  return true;
}

bool Statement::take_ampersand() {
  if (at_end()) return false;
  Word& last = words_.back();
  // A URI may end in one of its own.
  if (!last.ends_with('&') || equal_ignoring_case(last.substr(0, 5), "data=")) return false;
  last.remove_suffix(1);
  if (last.empty()) words_.pop_back();
  return true;
}

Word Statement::take_rest() {
  if (at_end()) return {};
  const Word rest(words_[next_].begin(), words_.back().end());
  next_ = words_.size();
  return rest;
}

void Statement::expect_end() const {
  if (!at_end()) fail(words_[next_], "unexpected " + quote_for_message(words_[next_]));
}

void Statement::fail(Word word, const std::string& cause) const {
  const std::size_t before = count_code_points({line_.text.begin(), word.begin()});
  throw InputError({file_, line_.number, static_cast<int>(before) + 1}, cause);
}

void Statement::fail_unknown(Word word, std::string_view what,
                             std::span<const std::string_view> known) const {
  std::string help = did_you_mean(unquote(word), known);
  if (help.empty() && known.size() <= kLongestListOfChoices) {
    for (const std::string_view choice : known) {
      help += (help.empty() ? "; expected one of: " : ", ") + escape_for_terminal(choice);
    }
  }
  fail(word, fmt::format("unknown {} {}{}", what, quote_for_message(word), help));
}

void Statement::fail_expecting(std::string_view what) const {
  const Word previous = words_[next_ - 1];
  fail(at_end() ? previous.substr(previous.size()) : words_[next_],
       fmt::format("expected {} after {}", what, quote_for_message(previous)));
}

Word first_word(std::string_view line) {
  const std::size_t begin = skip_blanks(line, 0);
  if (line.substr(begin).starts_with('#')) return {};
  std::size_t end = begin;
  while (end < line.size() && !is_blank(line[end])) ++end;
  return line.substr(begin, end - begin);
}

std::size_t find_unquoted(Word word, std::string_view marks) {
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[i] == '"') i = closing_quote(word, i);
    if (i == kNowhere) break;
    for (const char mark : marks) {
      if (word[i] == mark) return i;
    }
  }
  return kNowhere;
}

std::vector<Word> split_unquoted(Word word, std::string_view marks) {
  std::vector<Word> parts;
  for (std::size_t mark = 0; mark != kNowhere; word.remove_prefix(mark + 1)) {
    mark = find_unquoted(word, marks);
    parts.push_back(word.substr(0, mark));
  }
  return parts;
}

std::string unquote(Word word) {
  std::string text;
  bool quoted = false;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[i] == '"') {
      quoted = !quoted;
    } else if (quoted && word[i] == '\\') {
      i += append_escape(text, word.substr(i + 1));
    } else {
      text += word[i];
    }
  }
  return text;
}

std::string quote(std::string_view text) {
  std::string inside;
  for (const char character : text) {
    if (character == '"' || character == '\\') inside += '\\';
    inside += character;
  }
  return '"' + escape_for_terminal(inside) + '"';
}

std::string as_word(std::string_view text, std::string_view marks) {
  const bool plain = !text.empty() && !text.starts_with('#') && !text.ends_with('&') &&
                     text.find_first_of(" \"") == kNowhere &&
                     text.find_first_of(marks) == kNowhere && escape_for_terminal(text) == text;
  return plain ? std::string(text) : quote(text);
}

}  // namespace launchcheck::syntax
