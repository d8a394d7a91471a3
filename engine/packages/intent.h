#pragma once

#include <cstdint>

#include "engine/base/id.h"
#include "engine/packages/names.h"

namespace launchcheck {

/// An installed activity or alias.
using ComponentId = Id<struct ComponentTag>;

/// `Intent.FLAG_ACTIVITY_*`, with Android's values. Other bits are carried along and ignored.
enum class Flag : std::uint32_t {
  none = 0,
  launch_adjacent = 0x0000'1000,
  retain_in_recents = 0x0000'2000,
  task_on_home = 0x0000'4000,
  clear_task = 0x0000'8000,
  no_animation = 0x0001'0000,
  reorder_to_front = 0x0002'0000,
  no_user_action = 0x0004'0000,
  new_document = 0x0008'0000,  ///< The same bit as the older CLEAR_WHEN_TASK_RESET.
  launched_from_history = 0x0010'0000,
  reset_task_if_needed = 0x0020'0000,
  brought_to_front = 0x0040'0000,
  exclude_from_recents = 0x0080'0000,
  previous_is_top = 0x0100'0000,
  forward_result = 0x0200'0000,
  clear_top = 0x0400'0000,
  multiple_task = 0x0800'0000,
  new_task = 0x1000'0000,
  single_top = 0x2000'0000,
  no_history = 0x4000'0000,
};

class Flags {
 public:
  constexpr Flags() = default;
  // NOLINTNEXTLINE(google-explicit-constructor): one flag is a set of flags.
  constexpr Flags(Flag flag) : bits_(static_cast<std::uint32_t>(flag)) {}
  constexpr explicit Flags(std::uint32_t bits) : bits_(bits) {}

  [[nodiscard]] constexpr std::uint32_t bits() const { return bits_; }
  /// Whether all of `flags` are set.
  [[nodiscard]] constexpr bool has(Flags flags) const {
    return (bits_ & flags.bits_) == flags.bits_;
  }
  [[nodiscard]] constexpr bool has_any(Flags flags) const { return (bits_ & flags.bits_) != 0; }
  constexpr void add(Flags flags) { bits_ |= flags.bits_; }
  constexpr void remove(Flags flags) { bits_ &= ~flags.bits_; }
  constexpr void set(Flags flags, bool present) { present ? add(flags) : remove(flags); }

  friend constexpr bool operator==(Flags, Flags) = default;

 private:
  std::uint32_t bits_ = 0;
};

constexpr Flags operator|(Flags left, Flags right) { return Flags(left.bits() | right.bits()); }
constexpr Flags operator|(Flag left, Flag right) { return Flags(left) | Flags(right); }

struct Intent {
  ComponentId component;  ///< None while the intent is implicit.
  Flags flags;
  Symbol action;
  CategorySet categories;
  Symbol data;
  Symbol type;

  [[nodiscard]] constexpr bool is_document() const { return flags.has(Flag::new_document); }

  /// Whether the two agree in all that a filter looks at, whichever component they name.
  [[nodiscard]] constexpr bool asks_the_same_as(const Intent& other) const {
    return action == other.action && categories == other.categories && data == other.data &&
           type == other.type;
  }
  /// `Intent.filterEquals`: flags do not count.
  [[nodiscard]] constexpr bool filter_equals(const Intent& other) const {
    return component == other.component && asks_the_same_as(other);
  }

  friend constexpr bool operator==(const Intent&, const Intent&) = default;
};

}  // namespace launchcheck
