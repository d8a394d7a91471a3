// As much of Groovy's and Kotlin's syntax as they share: tokens, brackets and statements.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/app/xml/element.h"

namespace launchcheck::gradle {

using app_input::Origin;

struct Token {
  enum class Kind : std::uint8_t {
    word,
    number,
    string,   ///< In single quotes. `text` is what is between them, as written.
    pattern,  ///< In double quotes, so `$` interpolates.
    symbol,   ///< ";" also stands for a line end that ends a statement.
    parens,   ///< This kind and the next two have `children`.
    brackets,
    braces,
  };

  Kind kind = Kind::symbol;
  std::string text;
  int line = 0;
  std::vector<Token> children;

  /// Whether it is this word or symbol.
  [[nodiscard]] bool is(std::string_view spelling) const {
    return (kind == Kind::word || kind == Kind::symbol) && text == spelling;
  }
};

using Tokens = std::span<const Token>;

/// Any text gives tokens; only nesting past the limit throws `InputError`.
std::vector<Token> tokenize(std::string_view text, const Origin& file);

/// The non-empty runs between the separators.
std::vector<Tokens> split(Tokens tokens, std::string_view separator);
/// The size of `tokens` if it is not there.
std::size_t position_of(Tokens tokens, std::string_view spelling);
bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

/// One step of `a.b(c)["d"]`. An index, or a call of what precedes it, has the name "get".
struct Link {
  std::string_view name;
  const Token* arguments = nullptr;
};

/// Takes such a chain off the front of `tokens`. Empty if they do not start with a name.
std::vector<Link> take_chain(Tokens& tokens);
/// The same for what follows a literal, as in `"21".toInt()`.
void take_links(Tokens& tokens, std::vector<Link>& chain);

}  // namespace launchcheck::gradle
