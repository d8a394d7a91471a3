#include "formats/app/gradle/script.h"

#include <algorithm>
#include <set>
#include <utility>

#include "formats/app/gradle/dsl.h"
#include "formats/app/limits.h"

namespace launchcheck::gradle {
namespace {

using app_input::trimmed;

/// A name must follow, since a flavour may well be called `internal`.
bool starts_with_modifier(Tokens tokens) {
  return tokens.size() > 1 && tokens[0].kind == Token::Kind::word &&
         tokens[1].kind == Token::Kind::word &&
         is_one_of(tokens[0].text,
                   {"def", "val", "var", "const", "final", "static", "abstract", "open", "private",
                    "public", "internal", "override", "String", "int", "Integer", "boolean"});
}

class ScriptReader {
 public:
  ScriptReader(ScriptRole role, Variables variables, const ScriptFinder& find_script)
      : role_(role), find_script_(find_script), evaluator_(std::move(variables)) {}

  void read(const Script& script, const Scope& scope) {
    if (scripts_.size() == app_input::kMostAppliedScripts || !scripts_.insert(script.file).second) {
      return;
    }
    const Origin outer = std::exchange(file_, Origin::of_file(script.file));
    block(tokenize(script.text, file_), scope);
    file_ = outer;
  }

  Build& build() { return build_; }
  [[nodiscard]] const Variables& variables() const { return evaluator_.variables(); }

 private:
  void block(Tokens tokens, const Scope& scope) {
    // Neither `else if` nor an applied script needs a bracket to go deeper.
    if (depth_ == 2 * app_input::kDeepestNesting) return;
    evaluator_.spend(tokens.size());
    ++depth_;
    for (const Tokens each : split(tokens, ";")) statement(each, scope);
    --depth_;
  }

  void statement(Tokens tokens, const Scope& scope) {
    evaluator_.move_to(file_.at(tokens.front().line));
    const bool declares = starts_with_modifier(tokens);
    while (starts_with_modifier(tokens)) tokens = tokens.subspan(1);
    const Token& first = tokens.front();
    if (first.kind == Token::Kind::braces) {
      block(first.children, scope);
    } else if (first.is("if") && tokens.size() > 2) {
      branch(tokens, scope);
    } else if (first.is("object") || first.is("class")) {
      constants(tokens, scope);
    } else if (first.is("fun") || (declares && tokens.size() > 1 && !tokens[1].children.empty())) {
      if (role_ == ScriptRole::convention) block(tokens.back().children, {});
    } else if (declares) {
      declaration(tokens, scope);
    } else {
      expression_statement(tokens, scope);
    }
  }

  void branch(Tokens tokens, Scope scope) {
    const Tokens arms = tokens.subspan(2);
    const std::size_t middle = position_of(arms, "else");
    std::optional<bool> truth;
    if (role_ == ScriptRole::build) {
      truth = evaluator_.evaluate(tokens[1].children).truth();
      scope.is_certain = scope.is_certain && truth.has_value();
    }
    if (truth != false) block(arms.first(middle), scope);
    if (truth != true && middle < arms.size()) block(arms.subspan(middle + 1), scope);
  }

  /// `object Versions { const val minSdk = 23 }`.
  void constants(Tokens tokens, const Scope& scope) {
    if (tokens.size() < 3) return;
    const Scope outer =
        scope.kind == Scope::Kind::constants ? scope : Scope{Scope::Kind::constants};
    block(tokens.back().children, dsl_.enter(outer, {tokens[1].text}));
  }

  void declaration(Tokens tokens, const Scope& scope) {
    const std::string& name = tokens.front().text;
    const std::size_t at = std::min(position_of(tokens, "="), position_of(tokens, "by"));
    if (at + 1 >= tokens.size()) return dsl_.define(scope, name, {});
    const Tokens value = tokens.subspan(at + 1);
    const bool is_delegated = tokens[at].is("by");
    if (scope.kind == Scope::Kind::configs || scope.kind == Scope::Kind::source_sets) {
      // `val free by creating { }`, `val debug = getByName("debug") { }`.
      if (is_delegated) return block(value.back().children, dsl_.enter(scope, {name}));
      if (value.back().kind == Token::Kind::braces) return expression_statement(value, scope);
    }
    // `val minSdk: Int by rootProject.extra` names what is there already.
    if (is_delegated && value.back().kind == Token::Kind::word) return;
    const bool is_lazy = is_delegated && value.back().kind == Token::Kind::braces;
    dsl_.define(scope, name, evaluator_.evaluate(is_lazy ? value.last(1) : value));
  }

  void expression_statement(Tokens tokens, Scope scope) {
    const Tokens whole = tokens;
    std::vector<Link> links = take_chain(tokens);
    if (links.empty()) return quoted_call(whole, scope);
    if (!tokens.empty() && tokens.front().kind == Token::Kind::braces) {
      return configure(links, tokens.front(), scope);
    }
    if (tokens.empty() && scope.kind == Scope::Kind::configs) {
      dsl_.enter(scope, links.front());  // `create("free")` needs no block.
    }
    // `flavorDimensions.add("tier")` says what `flavorDimensions("tier")` does.
    if (links.size() > 1 && is_one_of(links.back().name, {"add", "addAll"})) {
      links[links.size() - 2].arguments = links.back().arguments;
      links.pop_back();
    }
    const Link last = links.back();
    links.pop_back();
    for (const Link& link : links) scope = dsl_.enter(std::move(scope), link);
    assign(last, tokens, scope);
  }

  void assign(const Link& target, Tokens rest, const Scope& scope) {
    if (rest.size() > 1 && (rest[0].is("=") || rest[0].is("+=") || rest[0].is("<<"))) {
      const Known name = target.arguments == nullptr
                             ? Known(target.name)
                             : evaluator_.evaluate(target.arguments->children).known();
      const auto kind = rest[0].is("=") ? Assignment::Kind::replace : Assignment::Kind::add;
      if (name) dsl_.apply(scope, {*name, rest.subspan(1), kind});
      return;
    }
    if (scope.kind == Scope::Kind::plugins && position_of(rest, "false") < rest.size()) return;
    const Tokens arguments =
        target.arguments == nullptr ? rest : Tokens(target.arguments->children);
    if (target.name == "apply" && !arguments.empty() && arguments.front().is("from")) {
      return apply_script(arguments, scope);
    }
    dsl_.apply(scope, {target.name, arguments});
  }

  /// `"freeImplementation"(project(":ads"))`, `"free" { }`.
  void quoted_call(Tokens tokens, const Scope& scope) {
    if (tokens.size() != 2 || tokens[0].text.empty()) return;
    if (tokens[1].kind == Token::Kind::braces)
      return configure({{tokens[0].text}}, tokens[1], scope);
    dsl_.apply(scope, {tokens[0].text, tokens[1].children});
  }

  void configure(const std::vector<Link>& links, const Token& body, Scope scope) {
    const Link& last = links.back();
    if (scope.kind == Scope::Kind::dependencies && last.arguments != nullptr) {
      return dsl_.apply(scope, {last.name, last.arguments->children});
    }
    if (last.name == "with" && last.arguments != nullptr) {
      Tokens receiver = last.arguments->children;
      const std::vector<Link> inner = take_chain(receiver);
      if (!inner.empty()) configure(inner, body, scope);
      return;
    }
    if (is_one_of(last.name, {"let", "also"})) {
      // `System.getenv("ID")?.let { }` does nothing without the variable.
      if (links.size() > 1 &&
          evaluator_.chain(std::span(links).first(links.size() - 1)).kind == Term::Kind::null) {
        return;
      }
      scope.is_certain = false;
      return block(without_parameters(body), scope);
    }
    for (const Link& link : links) scope = dsl_.enter(std::move(scope), link);
    if (scope.kind == Scope::Kind::other && role_ == ScriptRole::convention &&
        !is_one_of(last.name, {"testOptions", "lint"})) {
      scope = {};
    }
    if (scope.kind != Scope::Kind::other) block(without_parameters(body), scope);
  }

  static Tokens without_parameters(const Token& closure) {
    const Tokens body = closure.children;
    const std::size_t arrow = position_of(body, "->");
    return arrow < position_of(body, ";") ? body.subspan(arrow + 1) : body;
  }

  void apply_script(Tokens arguments, const Scope& scope) {
    const auto items = evaluator_.evaluate_items(arguments).items;
    if (items.empty() || !items.front().second) return;
    if (const std::optional<Script> script = find_script_(*items.front().second)) {
      read(*script, {.is_certain = scope.is_certain});
    }
  }

  ScriptRole role_;
  const ScriptFinder& find_script_;
  Evaluator evaluator_;
  Build build_;
  Dsl dsl_{build_, evaluator_};
  Origin file_;
  std::set<std::string> scripts_;
  int depth_ = 0;
};

void for_each_setting_line(std::string_view text,
                           const std::function<void(std::string_view)>& visit) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!trimmed(line).empty() && !trimmed(line).starts_with('#')) visit(trimmed(line));
  }
}

}  // namespace

Build read_script(const Script& script, ScriptRole role, Variables& variables,
                  const ScriptFinder& find_script) {
  ScriptReader reader(role, variables, find_script);
  reader.read(script, {});
  variables = reader.variables();
  return std::move(reader.build());
}

void read_properties(std::string_view text, Variables& variables) {
  for_each_setting_line(text, [&](std::string_view line) {
    const std::size_t end = line.find_first_of("=: \t");
    if (end == std::string_view::npos) return;
    std::string_view value = trimmed(line.substr(end));
    if (value.starts_with('=') || value.starts_with(':')) value = trimmed(value.substr(1));
    variables[std::string(line.substr(0, end))] = value;
  });
}

void read_version_catalog(std::string_view text, Variables& variables) {
  bool in_versions = false;
  for_each_setting_line(text, [&](std::string_view line) {
    if (line.starts_with('[')) in_versions = trimmed(line.substr(1)).starts_with("versions");
    const std::size_t equals = line.find('=');
    const std::size_t open = line.find_first_of("\"'", equals);
    if (!in_versions || open == std::string_view::npos) return;
    std::string alias(trimmed(line.substr(0, equals)));
    std::erase(alias, '"');
    const std::string_view rest = line.substr(open + 1);
    variables[catalog_version_name(alias)] = rest.substr(0, rest.find(line[open]));
  });
}

}  // namespace launchcheck::gradle
