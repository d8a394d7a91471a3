#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "engine/base/enum_set.h"

namespace launchcheck {

/// An Android API level, such as `ApiLevel{29}`.
enum class ApiLevel : int {};
constexpr int number(ApiLevel level) { return static_cast<int>(level); }

inline constexpr ApiLevel kOldestLevel{19};
inline constexpr ApiLevel kNewestLevel{36};

/// 19 and 21 to 36, oldest first.
std::span<const ApiLevel> supported_levels();
bool is_supported(ApiLevel level);
/// The version that people know a supported level by: "4.4", "10", "12L".
std::string_view android_version(ApiLevel level);

/// A named way in which releases differ. rules.h lists them.
enum class Rule : std::uint8_t;
using RuleSet = EnumSet<Rule, 192>;

/// The rules in force on one release. Logic asks for a rule and never compares levels.
class Release {
 public:
  /// `level` must be supported.
  explicit Release(ApiLevel level);

  [[nodiscard]] ApiLevel level() const { return level_; }
  [[nodiscard]] bool has(Rule rule) const { return rules_.contains(rule); }
  /// This release with one rule changed, to find out which rule causes a difference.
  [[nodiscard]] Release with(Rule rule, bool in_force) const;

  friend bool operator==(const Release&, const Release&) = default;

 private:
  ApiLevel level_;
  RuleSet rules_;
};

struct RuleInfo {
  Rule rule;
  std::string_view name;  ///< "uid-affinity".
  std::string_view summary;
};

/// Every rule, in the order of the enum.
std::span<const RuleInfo> all_rules();

}  // namespace launchcheck
