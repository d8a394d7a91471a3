#include "formats/app/gradle/script.h"

#include <algorithm>
#include <set>
#include <utility>

#include "formats/app/gradle/dsl.h"
#include "formats/app/gradle/writes.h"
#include "formats/app/limits.h"

namespace launchcheck::gradle {
namespace {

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
      function(tokens.back().children);
    } else if (is_one_of(first.text,
                         {"for", "while", "do", "switch", "when", "try", "catch", "finally"})) {
      control_flow(tokens, scope);
    } else if (declares) {
      declaration(tokens, scope);
    } else {
      expression_statement(tokens, scope);
    }
  }

  /// A function or closure, which may run any number of times.
  void function(Tokens body) {
    if (role_ == ScriptRole::convention) return block(body, {});
    skip(body);
  }

  void control_flow(Tokens tokens, const Scope& scope) {
    if (role_ == ScriptRole::convention) return expression_statement(tokens, scope);
    skip(tokens);
  }

  /// Code that is not followed may set anything, and its variables are no longer known.
  void skip(Tokens tokens) {
    if (role_ == ScriptRole::convention) return;
    for_each_write(tokens, [&](const Token& name, WriteKind kind) {
      evaluator_.move_to(file_.at(name.line));
      if (const std::optional<Subject> subject = subject_of(name.text)) dsl_.skip(*subject);
      if (kind == WriteKind::variable && evaluator_.variables().contains(name.text)) {
        evaluator_.assign(name.text, {});
      }
    });
  }

  void skip_closures(Tokens expression) {
    for (const Token& token : expression) {
      if (token.kind == Token::Kind::word && configures_tooling(token.text)) return;
      if (token.kind == Token::Kind::braces) {
        skip(token.children);
      } else {
        skip_closures(token.children);
      }
    }
  }

  void branch(Tokens tokens, Scope scope) {
    const Tokens arms = tokens.subspan(2);
    const std::size_t middle = position_of(arms, "else");
    std::optional<bool> truth;
    if (role_ != ScriptRole::convention) {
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
    skip_closures(value);
  }

  void expression_statement(Tokens tokens, Scope scope) {
    const Tokens whole = tokens;
    std::vector<Link> links = take_chain(tokens);
    if (links.empty()) return quoted_call(whole, scope);
    if (!tokens.empty() && tokens.front().kind == Token::Kind::braces) {
      configure(links, tokens.front(), scope);
      return skip(tokens.subspan(1));  // The `.all { }` of `matching { }.all { }`.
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
    if (scope.kind == Scope::Kind::other || scope.kind == Scope::Kind::configs) return skip(whole);
    assign(last, tokens, scope);
    skip_closures(whole);
  }

  void assign(const Link& target, Tokens rest, const Scope& scope) {
    if (rest.size() > 1 && (rest[0].is("=") || rest[0].is("+=") || rest[0].is("<<"))) {
      const Known name = target.arguments == nullptr
                             ? Known(target.name)
                             : evaluator_.evaluate(target.arguments->children).known();
      const auto kind = rest[0].is("=") ? Assignment::Kind::replace : Assignment::Kind::add;
      if (name) return dsl_.apply(scope, {*name, rest.subspan(1), kind});
      if (scope.kind == Scope::Kind::placeholders) dsl_.skip(Subject::placeholder);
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
    if (tokens[1].kind == Token::Kind::braces) {
      return configure({{tokens[0].text}}, tokens[1], scope);
    }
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
    if (std::ranges::any_of(links, configures_tooling, &Link::name)) return;
    for (const Link& link : links) scope = dsl_.enter(std::move(scope), link);
    if (role_ == ScriptRole::settings && last.name == "android") {
      scope = dsl_.enter(std::move(scope), {"defaultConfig"});
    }
    if (scope.kind == Scope::Kind::other) return function(without_parameters(body));
    block(without_parameters(body), scope);
  }

  static Tokens without_parameters(const Token& closure) {
    const Tokens body = closure.children;
    const std::size_t arrow = position_of(body, "->");
    return arrow < position_of(body, ";") ? body.subspan(arrow + 1) : body;
  }

  void apply_script(Tokens arguments, const Scope& scope) {
    const auto items = evaluator_.evaluate_items(arguments).items;
    const Known path = items.empty() ? std::nullopt : items.front().second;
    const std::optional<Script> script = path ? find_script_(*path) : std::nullopt;
    if (!script) return dsl_.skip(Subject::applied_script);
    read(*script, {.is_certain = scope.is_certain});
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

}  // namespace

Build read_script(const Script& script, ScriptRole role, Variables& variables,
                  const ScriptFinder& find_script) {
  ScriptReader reader(role, variables, find_script);
  reader.read(script, {});
  variables = reader.variables();
  return std::move(reader.build());
}

}  // namespace launchcheck::gradle
