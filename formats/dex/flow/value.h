// What the analysis knows about a register or field on one path through the code.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "formats/dex/flow/budget.h"
#include "formats/dex/program/survey.h"

namespace launchcheck::dex {

/// Equal values have equal ids.
using ValueId = Id<struct DexValueTag>;

enum class Kind : std::uint8_t {
  unknown,
  nonzero,
  /// Fixed by the code, but not worked out: an enum constant, its ordinal, or the number that tells
  /// apart classes that R8 merged. Only one way of a branch on it is real, so all are doubtful.
  hidden_constant,
  number,  ///< `scalar`. Zero is also null.
  text,    ///< A string, or a class or URI as its text.
  host,    ///< The component whose code is being followed.
  application,
  component,  ///< A ComponentName: `Part::package` and `Part::class_name`.
  // These can change. Each has an origin, and a change applies to every copy of the old value.
  builder,  ///< A StringBuilder, whose text is member 0.
  intent,   ///< `scalar` holds the flags that are known to be set.
  array,    ///< Of intents or classes, by index. A TaskStackBuilder is one too.
  object,   ///< Of the class `scalar`, with members by field.
};

/// The keys of an intent's members. What is absent is null.
enum class Part : std::uint8_t {
  package,
  class_name,
  action,
  data,
  type,
  other_flags,  ///< Present if more flags may be set than are known.
  first_category,
};

inline constexpr ValueId kUnknown{0};
inline constexpr ValueId kNull{1};
inline constexpr ValueId kNonzero{2};
inline constexpr ValueId kHiddenConstant{3};
inline constexpr ValueId kHost{4};
inline constexpr ValueId kApplication{5};
inline constexpr ValueId kNoFields{6};  ///< An object of no class, to hold fields in.

/// The member of an array that stands for elements at unknown places.
inline constexpr std::uint32_t kAnyIndex = UINT32_MAX;

struct Member {
  std::uint32_t key = 0;
  ValueId value;

  friend bool operator==(const Member&, const Member&) = default;
};

struct Value {
  Kind kind = Kind::unknown;
  std::uint32_t scalar = 0;
  Site origin;
  std::vector<Member> members;  ///< Sorted by key.

  /// None if it is absent.
  [[nodiscard]] ValueId member(std::uint32_t key) const;
  [[nodiscard]] ValueId part(Part key) const { return member(static_cast<std::uint32_t>(key)); }
  void set_member(std::uint32_t key, ValueId value);
  void set_part(Part key, ValueId value);
  [[nodiscard]] bool is_mutable() const { return kind >= Kind::builder; }

  friend bool operator==(const Value&, const Value&) = default;
};

/// An intent of which nothing is known.
Value unknown_intent(Site origin);

class Values {
 public:
  explicit Values(Budget& budget);

  /// The reference stays valid.
  const Value& operator[](ValueId id) const { return entries_[id.index()].value; }
  ValueId intern(Value value);
  ValueId number(std::uint32_t bits) { return intern({.kind = Kind::number, .scalar = bits}); }
  ValueId text(std::string_view text);

  [[nodiscard]] std::optional<std::uint32_t> number_of(ValueId id) const;
  /// Takes none too.
  [[nodiscard]] std::optional<std::string_view> text_of(ValueId id) const;

  ValueId with_member(ValueId container, std::uint32_t key, ValueId member);
  /// `value` with `after` wherever it is or holds `before`.
  ValueId replace(ValueId value, ValueId before, ValueId after);
  /// Adds what can change in `value` to `found`, once, and each before what it holds.
  void collect_mutable(ValueId value, std::vector<ValueId>& found) const;

  /// What is known of a value that is one of the two.
  ValueId join(ValueId left, ValueId right);
  /// Whether forgetting the value could lose a route's target.
  [[nodiscard]] bool is_significant(ValueId id) const;

 private:
  struct Stored {
    Value value;
    std::uint8_t depth = 0;
  };

  Budget& budget_;
  std::deque<Stored> entries_;
  std::unordered_multimap<std::size_t, ValueId> by_hash_;
  std::deque<std::string> texts_;
  std::unordered_map<std::string_view, ValueId> text_ids_;
};

}  // namespace launchcheck::dex
