#include "formats/scenario/reader/values.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>
#include <utility>

#include "formats/text/escape.h"

namespace launchcheck::syntax {
namespace {

constexpr auto kMillisPerUnit = std::to_array<Term<double>>(
    {{"ms", 1}, {"s", 1000}, {"m", 60'000}, {"min", 60'000}, {"h", 3'600'000}});

/// Decimal, or hexadecimal after "0x".
std::optional<std::int64_t> whole_number(std::string_view text) {
  const bool hex = is_word(text.substr(0, 2), "0x") && !text.substr(2).starts_with('-');
  if (hex) text.remove_prefix(2);
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value, hex ? 16 : 10);
  if (error != std::errc{} || end != text.end()) return std::nullopt;
  return value;
}

Word trimmed(Word word) {
  while (word.starts_with(' ')) word.remove_prefix(1);
  while (word.ends_with(' ')) word.remove_suffix(1);
  return word;
}

Flags read_flag(const Statement& statement, Word word) {
  if (const auto bits = whole_number(word)) {
    if (*bits < INT32_MIN || std::cmp_greater(*bits, UINT32_MAX)) {
      statement.fail(word, "flags have only 32 bits");
    }
    return Flags(static_cast<std::uint32_t>(*bits));
  }
  for (const std::string_view prefix : {std::string_view("Intent."), kFlagPrefix}) {
    if (is_word(word.substr(0, prefix.size()), prefix)) word.remove_prefix(prefix.size());
  }
  return read_term(statement, word, "flag", kFlags);
}

}  // namespace

bool read_boolean(const Statement& statement, Word word) {
  return read_term(statement, word, "value", kBooleans);
}

int read_integer(const Statement& statement, Word word, int least, int most) {
  const std::optional<std::int64_t> value = whole_number(unquote(word));
  if (!value || *value < least || *value > most) {
    const bool bounded = value || most != INT_MAX;
    statement.fail(word, fmt::format("expected a whole number{}, not {}",
                                     bounded ? fmt::format(" from {} to {}", least, most) : "",
                                     quote_for_message(word)));
  }
  return static_cast<int>(*value);
}

Flags read_flags(const Statement& statement, Word word) {
  if (word.size() >= 2 && word.starts_with('"') && word.ends_with('"')) {
    word = word.substr(1, word.size() - 2);
  }
  Flags flags;
  if (word.empty()) return flags;
  for (const Word part : split_unquoted(word, "|,")) flags.add(read_flag(statement, trimmed(part)));
  return flags;
}

Millis read_duration(const Statement& statement, Word word) {
  double amount = 0;
  const auto [end, error] =
      std::from_chars(word.begin(), word.end(), amount, std::chars_format::fixed);
  const std::optional<double> unit = meaning_of(kMillisPerUnit, {end, word.end()});
  if (error != std::errc{} || !unit || std::isnan(amount) || std::signbit(amount)) {
    statement.fail(word, "expected a time such as 5s or 250ms, not " + quote_for_message(word));
  }
  if (amount * *unit > static_cast<double>(kLongestWait.count())) {
    statement.fail(word, "one wait can last a year at most");
  }
  return Millis(std::llround(amount * *unit));
}

AppId Scope::app(Word word) const {
  if (const AppId found = names_->find_app(unquote(word))) return found;
  std::vector<std::string_view> packages;
  for (const AppInfo& app : std::span(catalog_->apps).subspan(kBuiltInApps)) {
    packages.push_back(catalog_->names[app.package]);
  }
  statement_->fail_unknown(word, "app", packages);
}

ComponentNames::Match Scope::match(AppId app, const std::string& name) const {
  ComponentNames::Match found = names_->find(app, name);
  // Android's shorthand for a class in the app's own package.
  if (!found.component && name.starts_with('.')) {
    if (app) {
      found = names_->find(app, std::string(catalog_->names[(*catalog_)[app].package]) + name);
    }
    if (!found.component) found = names_->find(app, name.substr(1));
  }
  // An imported app's activities go by their simple names, and may still be given their whole ones.
  if (!found.component && simple_name(name) != name) {
    const ComponentNames::Match simple = names_->find(app, std::string(simple_name(name)));
    if (simple.component &&
        catalog_->names[(*catalog_)[simple.component].name] == simple_name(name)) {
      found = simple;
    }
  }
  if (found.rival && !app && preferred_app_) {
    const ComponentNames::Match own = names_->find(preferred_app_, name);
    if (own.component) return own;
  }
  return found;
}

ComponentId Scope::component(Word word, AppId app) const {
  if (const std::size_t slash = find_unquoted(word, "/"); slash != Word::npos) {
    const AppId named = this->app(word.substr(0, slash));
    if (app && named != app) statement_->fail(word, "this must be an activity of the same app");
    app = named;
    word.remove_prefix(slash + 1);
  }
  const ComponentNames::Match found = match(app, unquote(word));
  if (found.rival) {
    statement_->fail(word,
                     fmt::format("{} is ambiguous; did you mean {} or {}?", quote_for_message(word),
                                 quote_for_message(catalog_->full_name(found.component)),
                                 quote_for_message(catalog_->full_name(found.rival))));
  }
  if (found.component) return found.component;
  if (!app && is_word(word, "home")) return kHomeActivity;
  statement_->fail_unknown(word, "activity", names_->names_in(app));
}

Instance Scope::activity(Word word) const {
  const std::size_t hash = find_unquoted(word, "#");
  Instance instance{catalog_->target_of(component(word.substr(0, hash)))};
  if (hash != Word::npos) instance.number = read_integer(*statement_, word.substr(hash + 1), 1);
  return instance;
}

Instance Scope::instance(Word word) const {
  if (means(word, "home")) return {kHomeActivity};
  return means(word, "none") ? Instance{} : activity(word);
}

Caller Scope::caller(Word word) const {
  constexpr std::string_view kAppPrefix = "app:";
  if (means(word, "shell")) return {.kind = Caller::Kind::shell};
  if (is_word(word.substr(0, kAppPrefix.size()), kAppPrefix)) {
    return {.kind = Caller::Kind::app, .app = app(word.substr(kAppPrefix.size()))};
  }
  return {.instance = instance(word)};
}

bool Scope::means(Word word, std::string_view keyword) const {
  return word == keyword || (is_word(word, keyword) && !match({}, std::string(word)).component);
}

}  // namespace launchcheck::syntax
