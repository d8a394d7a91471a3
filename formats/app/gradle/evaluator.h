#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "formats/app/gradle/syntax.h"

namespace launchcheck::gradle {

/// Text, or nothing if only running Gradle would tell. Numbers and booleans are text too.
using Known = std::optional<std::string>;

/// What an expression comes to.
struct Term {
  enum class Kind : std::uint8_t { unknown, null, scalar, collection };

  Kind kind = Kind::unknown;
  std::string text;
  /// A list has the keys "0", "1" and so on. Nested keys are joined by dots.
  std::vector<std::pair<std::string, Known>> items;

  static Term of(std::string text) { return {Kind::scalar, std::move(text)}; }
  [[nodiscard]] Known known() const { return kind == Kind::scalar ? Known(text) : std::nullopt; }
  /// Groovy's truth.
  [[nodiscard]] std::optional<bool> truth() const;
};

/// Local variables, project properties and constants alike, by names such as "versions.minSdk".
using Variables = std::map<std::string, Known, std::less<>>;

/// The name in `Variables` of an alias in a version catalog, whichever separators it is written
/// with.
std::string catalog_version_name(std::string alias);

/// Works out the expressions that build scripts use for constants. Gradle is taken to run with no
/// environment variables and no `-P` flags. Throws `InputError` past a limit.
class Evaluator {
 public:
  explicit Evaluator(Variables variables) : variables_(std::move(variables)) {}

  /// Names the statement being worked on, for errors.
  void move_to(Origin origin) { origin_ = std::move(origin); }
  [[nodiscard]] const Origin& origin() const { return origin_; }

  Term evaluate(Tokens tokens);
  /// `links` must not be empty.
  Term chain(std::span<const Link> links);
  /// `a, b`, or `key: a`, or `"key" to a`.
  Term evaluate_items(Tokens tokens);
  void assign(const std::string& name, const Term& value);
  [[nodiscard]] const Variables& variables() const { return variables_; }
  /// Counts tokens visited and bytes copied against the limit.
  void spend(std::size_t work);

 private:
  Term operation(Tokens tokens);
  std::optional<Term> conditional(Tokens tokens);
  std::optional<Term> logic(Tokens tokens);
  Term sum(const std::vector<Tokens>& parts);
  Term primary(Tokens tokens);
  Term access(std::span<const Link> links);
  Term interpolate(const Token& token);
  Term look_up(const std::string& name);

  Variables variables_;
  Origin origin_;
  int depth_ = 0;
  std::size_t work_ = 0;
};

}  // namespace launchcheck::gradle
