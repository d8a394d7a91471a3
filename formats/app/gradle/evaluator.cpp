#include "formats/app/gradle/evaluator.h"

#include <algorithm>
#include <cctype>

#include "formats/app/limits.h"
#include "formats/app/manifest/values.h"

namespace launchcheck::gradle {
namespace {

/// In tokens visited and bytes copied. Real projects need a thousandth of it.
constexpr std::size_t kMostEvaluationWork = 20'000'000;

Term null_term() { return {Term::Kind::null}; }
Term truth_term(bool truth) { return Term::of(truth ? "true" : "false"); }

/// Steps that change a value's type or unwrap it, and leave its text as it is.
bool only_converts(const Link& link) {
  const bool has_arguments = link.arguments != nullptr && !link.arguments->children.empty();
  return !has_arguments &&
         is_one_of(link.name, {"get", "toInt", "toInteger", "toIntOrNull", "toString", "toBoolean",
                               "trim", "orNull", "getOrNull", "requiredVersion", "asProvider",
                               "toMutableMap", "absolutePath"});
}

/// Steps that lead to the one place where all variables are kept.
bool only_qualifies(const Link& link) {
  return link.arguments == nullptr &&
         is_one_of(link.name, {"project", "rootProject", "parent", "ext", "extra", "properties",
                               "providers", "gradle", "android", "defaultConfig", "this"});
}

bool reads_environment(std::span<const Link> links) {
  return links.size() == 2 &&
         ((links[0].name == "System" && is_one_of(links[1].name, {"getenv", "getProperty"})) ||
          is_one_of(links[1].name, {"environmentVariable", "systemProperty"}));
}

bool is_interpolated_letter(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

/// The length of what follows a `$`: `{...}`, `name`, or in Groovy `name.property`.
std::size_t interpolation_length(std::string_view rest, bool takes_dots) {
  std::size_t length = 0;
  if (rest.starts_with('{')) {
    for (int open = 0; length < rest.size();) {
      const char letter = rest[length++];
      if (letter == '{') ++open;
      if (letter == '}' && --open == 0) break;
    }
    return length;
  }
  const auto is_letter = [&](std::size_t at) {
    return at < rest.size() && is_interpolated_letter(rest[at]);
  };
  while (is_letter(length) || (takes_dots && is_letter(length + 1) && rest[length] == '.')) {
    ++length;
  }
  return length;
}

}  // namespace

std::optional<bool> Term::truth() const {
  if (kind == Kind::unknown) return std::nullopt;
  if (kind == Kind::scalar) return !is_one_of(text, {"", "false", "0"});
  return !items.empty();
}

std::string catalog_version_name(std::string alias) {
  std::ranges::replace_if(alias, [](char letter) { return letter == '-' || letter == '_'; }, '.');
  return "#" + alias;
}

Term Evaluator::evaluate(Tokens tokens) {
  spend(tokens.size());
  if (tokens.empty() || depth_ == app_input::kDeepestNesting) return {};
  ++depth_;
  Term term = operation(tokens);
  --depth_;
  spend(term.text.size() + term.items.size());
  return term.text.size() > app_input::kLongestValue ? Term{} : term;
}

Term Evaluator::evaluate_items(Tokens tokens) {
  Term collection{Term::Kind::collection};
  std::size_t position = 0;
  for (Tokens item : split(tokens, ",")) {
    std::string key = std::to_string(position++);
    if (item.size() > 2 && (item[1].is(":") || item[1].is("to") || item[1].is("="))) {
      const bool is_bare = item[0].kind == Token::Kind::word && !item[1].is("to");
      key = is_bare ? item[0].text : evaluate(item.first(1)).text;
      item = item.subspan(2);
    }
    const Term value = evaluate(item);
    if (value.kind != Term::Kind::collection) collection.items.emplace_back(key, value.known());
    for (const auto& [inner, text] : value.items) {
      spend(key.size() + inner.size());
      collection.items.emplace_back(key + "." + inner, text);
    }
  }
  return collection;
}

void Evaluator::assign(const std::string& name, const Term& value) {
  if (value.kind == Term::Kind::collection) {
    variables_.erase(name);
  } else {
    variables_[name] = value.known();
  }
  for (const auto& [key, text] : value.items) {
    spend(name.size());
    variables_[name + "." + key] = text;
  }
  if (variables_.size() > app_input::kMostScriptValues) {
    throw origin_.error("too many variables: the limit is " +
                        std::to_string(app_input::kMostScriptValues));
  }
}

/// Splits at the operator that binds least.
Term Evaluator::operation(Tokens tokens) {
  if (std::optional<Term> chosen = conditional(tokens)) return *chosen;
  if (std::optional<Term> truth = logic(tokens)) return *truth;
  if (const std::vector<Tokens> parts = split(tokens, "+"); parts.size() > 1) return sum(parts);
  return primary(tokens.first(position_of(tokens, "as")));
}

std::optional<Term> Evaluator::conditional(Tokens tokens) {
  const auto choose = [&](Tokens condition, Tokens branches, std::string_view separator) -> Term {
    const std::optional<bool> truth = evaluate(condition).truth();
    const std::size_t middle = position_of(branches, separator);
    if (!truth || middle == branches.size()) return {};
    return evaluate(*truth ? branches.first(middle) : branches.subspan(middle + 1));
  };
  if (tokens.size() > 2 && tokens[0].is("if")) {
    return choose(tokens[1].children, tokens.subspan(2), "else");
  }
  if (const std::size_t at = position_of(tokens, "?:"); at < tokens.size()) {
    const Term left = evaluate(tokens.first(at));
    return left.kind == Term::Kind::null ? evaluate(tokens.subspan(at + 1)) : left;
  }
  const std::size_t at = position_of(tokens, "?");
  if (at < tokens.size() && position_of(tokens, ":") < tokens.size()) {
    return choose(tokens.first(at), tokens.subspan(at + 1), ":");
  }
  return std::nullopt;
}

std::optional<Term> Evaluator::logic(Tokens tokens) {
  for (const std::string_view symbol : {"||", "&&", "==", "!="}) {
    const std::size_t at = position_of(tokens, symbol);
    if (at == tokens.size()) continue;
    const Term left = evaluate(tokens.first(at));
    const Term right = evaluate(tokens.subspan(at + 1));
    const bool both_known = left.truth().has_value() && right.truth().has_value();
    if (symbol.back() == '=') {
      const bool same = left.known() == right.known() && left.items == right.items;
      return both_known ? truth_term(same == (symbol == "==")) : Term{};
    }
    const bool decisive = symbol == "||";
    if (left.truth() == decisive || right.truth() == decisive) return truth_term(decisive);
    return both_known ? truth_term(!decisive) : Term{};
  }
  if (!tokens.front().is("!")) return std::nullopt;
  const std::optional<bool> truth = evaluate(tokens.subspan(1)).truth();
  return truth ? truth_term(!*truth) : Term{};
}

Term Evaluator::sum(const std::vector<Tokens>& parts) {
  Term total = evaluate(parts.front());
  for (const Tokens part : std::span(parts).subspan(1)) {
    const Term next = evaluate(part);
    if (next.kind != total.kind || next.kind == Term::Kind::null) return {};
    const std::optional<int> left = app_input::parse_integer(total.text);
    const std::optional<int> right = app_input::parse_integer(next.text);
    if (left && right) {
      total.text = std::to_string(std::int64_t{*left} + *right);
    } else {
      total.text += next.text;
    }
    total.items.insert(total.items.end(), next.items.begin(), next.items.end());
  }
  return total;
}

Term Evaluator::primary(Tokens tokens) {
  if (tokens.empty()) return {};
  const Token& first = tokens.front();
  if (first.is("null")) return null_term();
  if (first.is("true") || first.is("false")) return Term::of(first.text);
  if (first.kind == Token::Kind::word) {
    const std::vector<Link> links = take_chain(tokens);
    return tokens.empty() ? chain(links) : Term{};
  }
  std::vector<Link> links;
  tokens = tokens.subspan(1);
  take_links(tokens, links);
  if (!tokens.empty() || !std::ranges::all_of(links, only_converts)) return {};
  switch (first.kind) {
    case Token::Kind::number:
      return Term::of(first.text);
    case Token::Kind::string:
    case Token::Kind::pattern:
      return interpolate(first);
    case Token::Kind::brackets:
      return evaluate_items(first.children);
    default:
      return evaluate(first.children);
  }
}

Term Evaluator::chain(std::span<const Link> links) {
  while (links.size() > 1 && only_converts(links.back())) links = links.first(links.size() - 1);
  if (reads_environment(links)) return null_term();
  const Link& last = links.back();
  const bool on_root = links.front().name == "rootProject";
  if (last.name == "projectDir" && on_root) return look_up("rootDir");
  if (last.arguments == nullptr) return access(links);

  const Tokens arguments = last.arguments->children;
  if (is_one_of(last.name, {"parseInt", "valueOf", "release", "project", "extra"})) {
    const Term items = evaluate_items(arguments);
    const bool has_text = !items.items.empty() && items.items.front().second;
    return has_text ? Term::of(*items.items.front().second) : Term{};
  }
  if (last.name.ends_with("Of") && links.size() == 1) return evaluate_items(arguments);
  if (last.name == "file") {
    const Known path = evaluate(arguments).known();
    if (!path) return {};
    return Term::of(on_root && !path->starts_with('/') ? look_up("rootDir").text + "/" + *path
                                                       : *path);
  }
  if (is_one_of(last.name, {"getOrElse", "orElse"}) && links.size() > 1) {
    const Term value = access(links.first(links.size() - 1));
    return value.kind == Term::Kind::null ? evaluate(arguments) : value;
  }
  return access(links);
}

/// `libs.versions.minSdk`, `rootProject.extra["minSdk"]`, `findProperty("minSdk")`.
Term Evaluator::access(std::span<const Link> links) {
  std::string name;
  bool is_optional = false;
  for (const Link& link : links) {
    if (only_qualifies(link) && name.empty()) continue;
    if (only_converts(link) && link.arguments != nullptr) continue;
    if (!name.empty() && is_one_of(link.name, {"versions", "findVersion"})) {
      name = catalog_version_name("");
      if (link.arguments == nullptr) continue;
    }
    std::string step(link.name);
    if (link.arguments != nullptr) {
      const Known key = evaluate(link.arguments->children).known();
      if (!key || !is_one_of(link.name, {"get", "property", "getProperty", "findProperty", "has",
                                         "hasProperty", "gradleProperty", "findVersion"})) {
        return {};
      }
      is_optional = name.empty();
      step = *key;
    }
    name += name.empty() || name == "#" ? step : "." + step;
  }
  const Term value = look_up(name.starts_with('#') ? catalog_version_name(name.substr(1)) : name);
  const bool exists = value.kind != Term::Kind::unknown || variables_.contains(name);
  if (is_one_of(links.back().name, {"has", "hasProperty"})) {
    return is_optional ? truth_term(exists) : Term{};
  }
  return is_optional && !exists ? null_term() : value;
}

Term Evaluator::interpolate(const Token& token) {
  const bool is_groovy = origin_.file && origin_.file->ends_with("gradle");
  if (token.text.size() > app_input::kLongestValue) return {};
  spend(token.text.size());
  std::string text;
  for (std::string_view rest = token.text; !rest.empty();) {
    const char letter = rest.front();
    rest.remove_prefix(1);
    const bool may_interpolate = letter == '$' && token.kind == Token::Kind::pattern;
    if (const std::size_t length = may_interpolate ? interpolation_length(rest, is_groovy) : 0) {
      const Known value = evaluate(tokenize(rest.substr(0, length), origin_)).known();
      if (!value) return {};
      text += *value;
      rest.remove_prefix(length);
    } else if (letter == '\\' && !rest.empty()) {
      text += rest.front();
      rest.remove_prefix(1);
    } else {
      text += letter;
    }
  }
  return Term::of(std::move(text));
}

Term Evaluator::look_up(const std::string& name) {
  if (const auto found = variables_.find(name); found != variables_.end()) {
    return found->second ? Term::of(*found->second) : Term{};
  }
  const std::string prefix = name + ".";
  Term collection;
  for (auto item = variables_.lower_bound(prefix);
       item != variables_.end() && item->first.starts_with(prefix); ++item) {
    spend(sizeof(*item) + item->first.size() + item->second.value_or("").size());
    collection.kind = Term::Kind::collection;
    collection.items.emplace_back(item->first.substr(prefix.size()), item->second);
  }
  return collection;
}

void Evaluator::spend(std::size_t work) {
  work_ += work;
  if (work_ > kMostEvaluationWork) throw origin_.error("the script's values expand past the limit");
}

}  // namespace launchcheck::gradle
