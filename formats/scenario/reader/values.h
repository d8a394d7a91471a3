// Reads the words of a statement as values. Whatever does not fit fails, pointing at the word.
#pragma once

#include <climits>
#include <cstdint>
#include <string_view>

#include "formats/scenario/syntax/component_names.h"
#include "formats/scenario/syntax/statement.h"
#include "formats/scenario/syntax/vocabulary.h"

namespace launchcheck::syntax {

inline bool is_word(Word word, std::string_view keyword) {
  return word.size() == keyword.size() && equal_ignoring_case(word, keyword);
}

template <typename Terms>
auto read_term(const Statement& statement, Word word, std::string_view what, const Terms& terms) {
  const auto meaning =
      word.starts_with('"') ? meaning_of(terms, unquote(word)) : meaning_of(terms, word);
  if (!meaning) statement.fail_unknown(word, what, words_of(terms));
  return *meaning;
}

bool read_boolean(const Statement& statement, Word word);
int read_integer(const Statement& statement, Word word, int least = INT_MIN, int most = INT_MAX);
Flags read_flags(const Statement& statement, Word word);
Millis read_duration(const Statement& statement, Word word);

/// A statement, with the names that it may use.
class Scope {
 public:
  /// Where a name fits activities of several apps, that of `preferred_app` is meant.
  Scope(Statement& statement, Catalog& catalog, const ComponentNames& names,
        AppId preferred_app = {})
      : statement_(&statement), catalog_(&catalog), names_(&names), preferred_app_(preferred_app) {}

  [[nodiscard]] Statement& statement() const { return *statement_; }
  [[nodiscard]] Catalog& catalog() const { return *catalog_; }

  [[nodiscard]] Symbol symbol(Word word) const { return catalog_->names.intern(unquote(word)); }
  [[nodiscard]] AppId app(Word word) const;
  /// An activity or alias; if `app` is set, one of that app.
  [[nodiscard]] ComponentId component(Word word, AppId app = {}) const;
  /// `Name` or `Name#2`.
  [[nodiscard]] Instance activity(Word word) const;
  /// The same, or `home`, or `none`.
  [[nodiscard]] Instance instance(Word word) const;
  [[nodiscard]] Caller caller(Word word) const;
  /// Whether `word` is `keyword`. In other letter case, as `Home`, it yields to a declared
  /// activity.
  [[nodiscard]] bool means(Word word, std::string_view keyword) const;

 private:
  [[nodiscard]] ComponentNames::Match match(AppId app, const std::string& name) const;

  Statement* statement_;
  Catalog* catalog_;
  const ComponentNames* names_;
  AppId preferred_app_;
};

}  // namespace launchcheck::syntax
