// One line of a `.launch` file as words. A word is a view of the line with its quotes still in, so
// its address gives its column, and punctuation inside quotes can be told from punctuation outside.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace launchcheck::syntax {

using Word = std::string_view;

struct Line {
  std::string_view text;
  int number = 0;
};

/// `key=value`.
struct Attribute {
  Word key;
  Word value;
};

class Statement {
 public:
  explicit Statement(std::string file) : file_(std::move(file)) {}

  /// Splits `line` into words. Only a title may leave a quote open.
  void read(Line line, bool is_title = false);

  [[nodiscard]] const std::string& file() const { return file_; }
  [[nodiscard]] Line line() const { return line_; }
  [[nodiscard]] std::string_view comment() const { return comment_; }
  [[nodiscard]] Word keyword() const { return words_.front(); }

  // Words are taken from left to right, starting after the keyword.

  [[nodiscard]] bool at_end() const { return next_ == words_.size(); }
  /// Fails with "expected `what`" if the line has ended.
  Word take(std::string_view what);
  /// The next word, unless it is an attribute.
  std::optional<Word> take_operand();
  /// The same, but fails with "expected `what`" if there is none.
  Word take_operand(std::string_view what);
  /// Fails if the word is no attribute, or if its key was taken before and may not repeat.
  Attribute take_attribute(std::span<const std::string_view> repeatable = {});
  /// Takes `word`, in any letter case, if it is next.
  bool take_if(std::string_view word);
  /// Removes a closing `&`.
  bool take_ampersand();
  /// Everything up to the comment.
  Word take_rest();
  void expect_end() const;

  /// Throws an `InputError` that points at `word`, which may be any part of the line.
  [[noreturn]] void fail(Word word, const std::string& cause) const;
  /// "unknown `what` 'word'", with the nearest of the `known` words, or else with a short list.
  [[noreturn]] void fail_unknown(Word word, std::string_view what,
                                 std::span<const std::string_view> known) const;

 private:
  [[noreturn]] void fail_expecting(std::string_view what) const;

  std::string file_;
  Line line_;
  std::string_view comment_;
  std::vector<Word> words_;
  std::vector<Word> single_keys_;
  std::size_t next_ = 0;
};

/// The first word of a line, or "" if it is blank or a comment.
Word first_word(std::string_view line);

/// The position of the first of `marks` that is outside quotes, or npos.
std::size_t find_unquoted(Word word, std::string_view marks);
std::vector<Word> split_unquoted(Word word, std::string_view marks);

/// The text that a word stands for.
std::string unquote(Word word);
/// `text` in quotes, whatever it holds.
std::string quote(std::string_view text);
/// `text` as a word, quoted only if it holds what ends a word or one of `marks`.
std::string as_word(std::string_view text, std::string_view marks = "");

}  // namespace launchcheck::syntax
