#include "formats/app/manifest/values.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "formats/app/limits.h"
#include "formats/text/encoding.h"
#include "formats/text/escape.h"
#include "formats/text/suggestion.h"

namespace launchcheck::app_input {
namespace {

/// Where a chain of references or of parent themes is taken for a cycle.
constexpr int kLongestReferenceChain = 32;
constexpr std::size_t kMostValueNotices = 50;

bool is_no_display_theme(const Value& theme) {
  return theme.text == "android:style/Theme.NoDisplay" || theme.id() == 0x01030055U;
}

/// A number in the words of the attribute, if it has any.
std::string in_words(const Value& value, std::span<const std::string_view> words) {
  if (value.is_reference) return "undefined";
  const auto position = static_cast<std::size_t>(parse_integer(value.text).value_or(-1));
  return quote_for_message(position < words.size() ? words[position] : value.text);
}

InputError invalid_value(const Attribute& attribute, const std::string& text,
                         const std::string& hint) {
  return attribute.origin.error(fmt::format("{} is not a value of android:{}{}",
                                            quote_for_message(text), attribute.name, hint));
}

}  // namespace

std::optional<int> parse_integer(std::string_view text) {
  const bool is_hex = text.starts_with("0x");
  if (is_hex) text.remove_prefix(2);
  int parsed = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), parsed, is_hex ? 16 : 10);
  return end == text.end() && error == std::errc{} ? std::optional(parsed) : std::nullopt;
}

Values::Values(Resources& resources, const AppOptions& options, Notices& notices)
    : resources_(resources),
      options_(options),
      notices_(notices),
      level_(options.level.value_or(kNewestLevel)) {}

std::optional<std::string> Values::text(const Element& element, std::string_view name) {
  const Attribute* attribute = element.find(name);
  const std::optional<Value> value = resolve(attribute, {});
  if (!value) return std::nullopt;
  if (value->is_reference) return "@" + value->text;
  note_placeholders(*attribute, value->text);
  return value->text;
}

std::optional<bool> Values::flag(const Element& element, std::string_view name) {
  const Attribute* attribute = element.find(name);
  const std::optional<std::string> word = known(attribute);
  if (!word) return std::nullopt;
  if (equal_ignoring_case(*word, "true")) return true;
  if (equal_ignoring_case(*word, "false")) return false;
  if (const std::optional<int> bits = parse_integer(*word)) return *bits != 0;
  throw invalid_value(*attribute, *word, ", which is true or false");
}

std::optional<int> Values::integer(const Element& element, std::string_view name) {
  const Attribute* attribute = element.find(name);
  const std::optional<std::string> word = known(attribute);
  if (!word) return std::nullopt;
  if (const std::optional<int> parsed = parse_integer(*word)) return parsed;
  throw invalid_value(*attribute, *word, ", which is a number");
}

std::optional<int> Values::choice(const Element& element, std::string_view name,
                                  std::span<const std::string_view> words) {
  const Attribute* attribute = element.find(name);
  const std::optional<std::string> word = known(attribute, words);
  if (!word) return std::nullopt;
  const auto named = static_cast<int>(std::ranges::find(words, *word) - words.begin());
  const int position = parse_integer(*word).value_or(named);
  if (position >= 0 && std::cmp_less(position, words.size())) return position;
  throw invalid_value(*attribute, *word, did_you_mean(*word, words));
}

std::optional<bool> Values::has_no_display_theme(const Element& element) {
  const Attribute* attribute = element.find("theme");
  if (attribute == nullptr || attribute->value.id() == 0U) return std::nullopt;
  Value theme = attribute->value;
  for (int hops = 0; hops < kLongestReferenceChain && theme.is_reference; ++hops) {
    if (is_no_display_theme(theme)) return true;
    const Definition* style = definition(theme.text, level_);
    if (style == nullptr) break;
    if (style->window_no_display) {
      return equal_ignoring_case(trimmed(follow(*style->window_no_display, level_).text), "true");
    }
    theme = style->value;
  }
  // Nearly every theme ends in a library's, so only a telling name is worth a notice.
  if (theme.text.find("NoDisplay") != std::string::npos) {
    notify(theme.text, attribute->origin,
           fmt::format("@{0} is not defined here, so it is taken to show a window; if it does not, "
                       "pass --resource {0}=@android:style/Theme.NoDisplay",
                       theme.text));
  }
  return false;
}

bool Values::is_at_least(ApiLevel first) {
  if (first > oldest_) changes_.insert(first);
  return level_ >= first;
}

void Values::notify(const std::string& subject, const Origin& origin, const std::string& sentence) {
  if (notified_.size() > kMostValueNotices || !notified_.insert(subject).second) return;
  const bool is_last = notified_.size() > kMostValueNotices;
  notices_.push_back(origin.says(is_last ? "further notices are left out" : sentence));
}

std::optional<Value> Values::resolve(const Attribute* attribute,
                                     std::span<const std::string_view> words) {
  if (attribute == nullptr) return std::nullopt;
  check_length(attribute->value.text, attribute->origin);
  if (attribute->value.is_reference) note_changes(*attribute, words);
  Value value = follow(attribute->value, level_);
  if (value.id() == 0U) return std::nullopt;
  check_length(value.text, attribute->origin);
  if (value.is_reference) {
    notify(value.text, attribute->origin,
           fmt::format("cannot resolve @{0} in android:{1}; supply it with --resource {0}=VALUE",
                       value.text, attribute->name));
  }
  return value;
}

std::optional<std::string> Values::known(const Attribute* attribute,
                                         std::span<const std::string_view> words) {
  const std::optional<Value> value = resolve(attribute, words);
  if (!value || value->is_reference || note_placeholders(*attribute, value->text)) {
    return std::nullopt;
  }
  return std::string(trimmed(value->text));
}

const Definition* Values::definition(const std::string& reference, ApiLevel level) {
  const auto [cached, is_new] = definitions_.try_emplace(reference);
  if (is_new) {
    const auto given = options_.resources.find(reference);
    cached->second = given == options_.resources.end()
                         ? resources_.find(reference)
                         : std::vector<Definition>{{.value = Value::compile(given->second)}};
    // Compiled resources can share one huge string. This much of it is enough to be refused.
    for (Definition& each : cached->second) {
      each.value.text = each.value.text.substr(0, kLongestValue + 1);
    }
  }
  const Definition* best = nullptr;
  for (const Definition& candidate : cached->second) {
    if (candidate.since_level > number(level)) continue;
    if (best == nullptr || candidate.since_level > best->since_level) best = &candidate;
  }
  return best;
}

Value Values::follow(Value value, ApiLevel level) {
  for (int hops = 0; hops < kLongestReferenceChain && value.is_reference; ++hops) {
    const Definition* found = definition(value.text, level);
    if (found == nullptr) break;
    value = found->value;
  }
  return value;
}

void Values::note_changes(const Attribute& attribute, std::span<const std::string_view> words) {
  if (!compared_.insert(attribute.value.text).second) return;
  std::optional<Value> previous;
  std::string history;
  for (const ApiLevel level : supported_levels()) {
    if (level < oldest_) continue;
    Value value = follow(attribute.value, level);
    if (previous && value != *previous) {
      if (history.empty()) history = in_words(*previous, words);
      history += fmt::format(", then {} from API {}", in_words(value, words), number(level));
      changes_.insert(level);
    }
    previous = std::move(value);
  }
  if (history.empty() || options_.level) return;
  notify("levels of " + attribute.value.text, attribute.origin,
         fmt::format("android:{} is {}; this is the app as API {} sees it, and `import --api` "
                     "shows another level",
                     attribute.name, history, number(level_)));
}

bool Values::note_placeholders(const Attribute& attribute, const std::string& text) {
  bool any = false;
  for (std::size_t open = text.find("${"); open != std::string::npos;) {
    const std::size_t close = text.find('}', open);
    if (close == std::string::npos) break;
    const std::string name = text.substr(open + 2, close - open - 2);
    notify("${" + name, attribute.origin,
           fmt::format("cannot resolve ${{{0}}} in android:{1}; supply it with --placeholder "
                       "{0}=VALUE",
                       name, attribute.name));
    any = true;
    open = text.find("${", close);
  }
  return any;
}

}  // namespace launchcheck::app_input
