#include "formats/app/gradle/writes.h"

#include <optional>

namespace launchcheck::gradle {
namespace {

bool starts_with_assignment(Tokens tokens) {
  return !tokens.empty() && (tokens[0].is("=") || tokens[0].is("+=") || tokens[0].is("<<"));
}

/// Whether what follows a name is an argument for it, with or without parentheses.
bool starts_with_argument(Tokens tokens) {
  if (tokens.empty()) return false;
  switch (tokens[0].kind) {
    case Token::Kind::word:
      return !is_one_of(tokens[0].text, {"as", "else", "in", "instanceof", "is", "to"});
    case Token::Kind::parens:
    case Token::Kind::braces:
      return !tokens[0].children.empty();
    case Token::Kind::brackets:
      return starts_with_assignment(tokens.subspan(1));
    case Token::Kind::symbol:
      return false;
    default:
      return true;
  }
}

bool starts_with_member_write(Tokens tokens) {
  return tokens.size() > 2 && tokens[0].is(".") &&
         (is_one_of(tokens[1].text, {"set", "put", "putAll"}) ||
          starts_with_assignment(tokens.subspan(2)));
}

std::optional<WriteKind> write_at(Tokens tokens, std::size_t at) {
  if (tokens[at].kind != Token::Kind::word) return std::nullopt;
  if (at > 0 && starts_with_modifier(tokens.subspan(at - 1))) return std::nullopt;
  const Tokens rest = tokens.subspan(at + 1);
  if (starts_with_assignment(rest)) {
    const bool is_member = at > 1 && tokens[at - 1].is(".") && !tokens[at - 2].is("ext");
    return is_member ? WriteKind::property : WriteKind::variable;
  }
  if (starts_with_argument(rest) || starts_with_member_write(rest)) return WriteKind::property;
  return std::nullopt;
}

void visit_writes(Tokens tokens, bool are_statements, const WriteVisitor& visit) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    if (token.kind == Token::Kind::word && configures_tooling(token.text)) {
      at += position_of(tokens.subspan(at), ";");
      continue;
    }
    const std::optional<WriteKind> kind = are_statements ? write_at(tokens, at) : std::nullopt;
    if (kind) visit(token, *kind);
    visit_writes(token.children, token.kind == Token::Kind::braces, visit);
  }
}

}  // namespace

void for_each_write(Tokens statements, const WriteVisitor& visit) {
  visit_writes(statements, true, visit);
}

bool starts_with_modifier(Tokens tokens) {
  return tokens.size() > 1 && tokens[0].kind == Token::Kind::word &&
         tokens[1].kind == Token::Kind::word &&
         is_one_of(tokens[0].text,
                   {"def", "val", "var", "const", "final", "static", "abstract", "open", "private",
                    "public", "internal", "override", "String", "int", "Integer", "boolean"});
}

bool configures_tooling(std::string_view block) {
  return is_one_of(block, {"testOptions", "lint", "tasks"});
}

}  // namespace launchcheck::gradle
