#include "formats/app/gradle/syntax.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/app/limits.h"

namespace launchcheck::gradle {
namespace {

using Kind = Token::Kind;

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

bool is_word_letter(char letter) {
  return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') || letter == '_' ||
         is_digit(letter) || static_cast<unsigned char>(letter) >= 0x80;
}

bool is_symbol(const Token& token, std::initializer_list<std::string_view> symbols) {
  return token.kind == Kind::symbol && is_one_of(token.text, symbols);
}

bool line_goes_on(const Token& last, const Token& next) {
  return is_symbol(last, {"=", "+=", "+", ",", ".", "?.", "?:", "?", ":", "&&", "||"}) ||
         is_symbol(next, {".", "?.", "?:", "?", ":", "&&", "||"}) || next.is("else") ||
         next.kind == Kind::braces;
}

class Lexer {
 public:
  Lexer(std::string_view text, const Origin& file) : rest_(text), file_(file) {}

  /// Reads up to and including the next closing bracket of any kind.
  std::vector<Token> group(int depth, bool has_statements) {
    if (depth > app_input::kDeepestNesting) {
      throw file_.at(line_).error(fmt::format("brackets are nested too deeply: the limit is {}",
                                              app_input::kDeepestNesting));
    }
    std::vector<Token> tokens;
    for (int last_line = line_; skip_blanks(); last_line = line_) {
      if (std::string_view(")]}").find(rest_.front()) != kNowhere) {
        take(1);
        if (depth > 0) break;
        continue;
      }
      Token token = next(depth, tokens);
      if (has_statements && token.line > last_line && !tokens.empty() &&
          !line_goes_on(tokens.back(), token)) {
        tokens.push_back({.text = ";", .line = last_line});
      }
      tokens.push_back(std::move(token));
    }
    return tokens;
  }

 private:
  static constexpr std::size_t kNowhere = std::string_view::npos;

  std::string_view take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    line_ += static_cast<int>(std::ranges::count(taken, '\n'));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  /// Returns whether anything is left.
  bool skip_blanks() {
    while (true) {
      take(rest_.find_first_not_of(" \t\r\n\f"));
      if (rest_.starts_with("//")) {
        take(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        take(rest_.find("*/", 2));
        take(2);
      } else {
        return !rest_.empty();
      }
    }
  }

  Token next(int depth, const std::vector<Token>& before) {
    const int line = line_;
    const char first = rest_.front();
    if (const std::size_t bracket = std::string_view("([{").find(first); bracket != kNowhere) {
      take(1);
      const auto kind = static_cast<Kind>(static_cast<std::size_t>(Kind::parens) + bracket);
      return {kind, "", line, group(depth + 1, kind == Kind::braces)};
    }
    if (first == '"') return {Kind::pattern, quoted(), line};
    // Groovy has /strings/ too, wherever a division cannot stand.
    const bool expects_value = before.empty() || is_symbol(before.back(), {"=", ",", "~", ":"});
    if (first == '\'' || (first == '/' && expects_value)) return {Kind::string, quoted(), line};
    if (first == '`') return {Kind::word, quoted(), line};
    if (is_word_letter(first)) {
      const auto length = std::ranges::find_if_not(rest_, is_word_letter) - rest_.begin();
      return {is_digit(first) ? Kind::number : Kind::word, std::string(take(length)), line};
    }
    const bool is_pair = is_one_of(rest_.substr(0, 2), {"==", "!=", "+=", "-=", "?.", "?:", "&&",
                                                        "||", "->", "!!", "::", "<<"});
    return {Kind::symbol, std::string(take(is_pair ? 2 : 1)), line};
  }

  /// A string that is not closed ends with its line.
  std::string quoted() {
    const bool is_triple = rest_.starts_with("\"\"\"") || rest_.starts_with("'''");
    const std::string_view quote = take(is_triple ? 3 : 1);
    std::size_t length = 0;
    for (int open = 0; length < rest_.size(); ++length) {
      const std::string_view here = rest_.substr(length);
      if ((open == 0 && here.starts_with(quote)) || (here.front() == '\n' && !is_triple)) break;
      if (here.front() == '\\' && !is_triple) ++length;
      if (quote.front() == '"' && (here.starts_with("${") || (open > 0 && here.front() == '{'))) {
        ++open;
        if (here.front() == '$') ++length;
      }
      if (open > 0 && here.front() == '}') --open;
    }
    std::string text(take(length));
    if (rest_.starts_with(quote)) take(quote.size());
    return text;
  }

  std::string_view rest_;
  const Origin& file_;
  int line_ = 1;
};

/// The length of `<Type>` at the front of `tokens`, or 0.
std::size_t type_arguments_length(Tokens tokens) {
  if (tokens.empty() || !tokens.front().is("<")) return 0;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i].is(">")) return i + 1;
    if (tokens[i].kind != Kind::word && !is_symbol(tokens[i], {".", ",", "*", "?"})) break;
  }
  return 0;
}

void take_name(Tokens& tokens, std::vector<Link>& chain) {
  Link link{tokens.front().text};
  tokens = tokens.subspan(1);
  tokens = tokens.subspan(type_arguments_length(tokens));
  if (!tokens.empty() && tokens.front().kind == Kind::parens) {
    link.arguments = tokens.data();
    tokens = tokens.subspan(1);
  }
  chain.push_back(link);
}

}  // namespace

std::vector<Token> tokenize(std::string_view text, const Origin& file) {
  return Lexer(text, file).group(0, true);
}

std::size_t position_of(Tokens tokens, std::string_view spelling) {
  const auto found =
      std::ranges::find_if(tokens, [&](const Token& token) { return token.is(spelling); });
  return static_cast<std::size_t>(found - tokens.begin());
}

std::vector<Tokens> split(Tokens tokens, std::string_view separator) {
  std::vector<Tokens> runs;
  while (!tokens.empty()) {
    const std::size_t end = position_of(tokens, separator);
    if (end > 0) runs.push_back(tokens.first(end));
    tokens = tokens.subspan(std::min(end + 1, tokens.size()));
  }
  return runs;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, word) != words.end();
}

std::vector<Link> take_chain(Tokens& tokens) {
  std::vector<Link> chain;
  if (tokens.empty() || tokens.front().kind != Kind::word) return chain;
  take_name(tokens, chain);
  take_links(tokens, chain);
  return chain;
}

void take_links(Tokens& tokens, std::vector<Link>& chain) {
  while (!tokens.empty()) {
    const Token& first = tokens.front();
    if (first.kind == Kind::brackets || first.kind == Kind::parens) {
      chain.push_back({"get", &first});
      tokens = tokens.subspan(1);
    } else if (first.is("!!")) {
      tokens = tokens.subspan(1);
    } else if (is_symbol(first, {".", "?."}) && tokens.size() > 1 &&
               tokens[1].kind != Kind::symbol && !tokens[1].text.empty()) {
      tokens = tokens.subspan(1);
      take_name(tokens, chain);
    } else {
      return;
    }
  }
}

}  // namespace launchcheck::gradle
