#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/app/app_options.h"
#include "formats/app/manifest/resources.h"

namespace launchcheck::app_input {

/// Reads a manifest's `android:` attributes on one API level, following references. An attribute
/// that is absent, or that cannot be resolved, gives nothing; the latter also gives a notice. One
/// that Android would reject throws `InputError`.
class Values {
 public:
  Values(Resources& resources, const AppOptions& options, Notices& notices);

  /// An unresolved name is given as it was written, so that it still equals only itself.
  std::optional<std::string> text(const Element& element, std::string_view name);
  std::optional<bool> flag(const Element& element, std::string_view name);
  std::optional<int> integer(const Element& element, std::string_view name);
  /// The position in `words`, which is also the number that a compiled manifest has.
  std::optional<int> choice(const Element& element, std::string_view name,
                            std::span<const std::string_view> words);
  /// Whether the element's theme sets `windowNoDisplay`.
  std::optional<bool> has_no_display_theme(const Element& element);

  /// Whether the level being read is `first` or later, for a rule that starts there.
  bool is_at_least(ApiLevel first);
  /// Differences below the app's minSdk do not count.
  void ignore_levels_below(ApiLevel level) { oldest_ = level; }
  /// The levels on which something that was read differs from the level before.
  [[nodiscard]] const std::set<ApiLevel>& changes() const { return changes_; }

  /// Gives one notice for each subject, and only so many in all.
  void notify(const std::string& subject, const Origin& origin, const std::string& sentence);

 private:
  /// Nothing if absent or `@null`. A reference is left only if it could not be resolved.
  std::optional<Value> resolve(const Attribute* attribute, std::span<const std::string_view> words);
  /// The same, trimmed, but nothing unless it is wholly resolved.
  std::optional<std::string> known(const Attribute* attribute,
                                   std::span<const std::string_view> words = {});
  const Definition* definition(const std::string& reference, ApiLevel level);
  Value follow(Value value, ApiLevel level);
  void note_changes(const Attribute& attribute, std::span<const std::string_view> words);
  bool note_placeholders(const Attribute& attribute, const std::string& text);

  Resources& resources_;
  const AppOptions& options_;
  Notices& notices_;
  ApiLevel level_;
  ApiLevel oldest_ = kOldestLevel;
  std::map<std::string, std::vector<Definition>> definitions_;
  std::set<std::string> compared_;
  std::set<std::string> notified_;
  std::set<ApiLevel> changes_;
};

/// Decimal, or hexadecimal after "0x".
std::optional<int> parse_integer(std::string_view text);

}  // namespace launchcheck::app_input
