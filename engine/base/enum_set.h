#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <initializer_list>

namespace launchcheck {

/// A set of the values of an enum whose enumerators count from 0 and stay below `Capacity`.
template <typename Enum, std::size_t Capacity = 64>
class EnumSet {
 public:
  constexpr EnumSet() = default;
  constexpr EnumSet(std::initializer_list<Enum> values) {
    for (const Enum value : values) insert(value);
  }

  [[nodiscard]] constexpr bool contains(Enum value) const {
    return (words_[word(value)] & bit(value)) != 0;
  }
  [[nodiscard]] constexpr bool includes(const EnumSet& part) const {
    return (EnumSet(*this) |= part) == *this;
  }
  [[nodiscard]] constexpr bool empty() const { return *this == EnumSet{}; }
  constexpr void insert(Enum value) { words_[word(value)] |= bit(value); }
  constexpr void erase(Enum value) { words_[word(value)] &= ~bit(value); }
  constexpr void set(Enum value, bool present) { present ? insert(value) : erase(value); }

  constexpr EnumSet& operator|=(const EnumSet& other) {
    for (std::size_t i = 0; i < kWords; ++i) words_[i] |= other.words_[i];
    return *this;
  }

  /// Calls `visit` with each member, in the enum's order.
  template <typename Visit>
  constexpr void for_each(Visit visit) const {
    for (std::size_t i = 0; i < kWords; ++i) {
      for (std::uint64_t rest = words_[i]; rest != 0; rest &= rest - 1) {
        visit(static_cast<Enum>((i * kWordBits) + std::countr_zero(rest)));
      }
    }
  }

  friend constexpr bool operator==(const EnumSet&, const EnumSet&) = default;

 private:
  static constexpr std::size_t kWordBits = 64;
  static constexpr std::size_t kWords = (Capacity + kWordBits - 1) / kWordBits;

  static constexpr std::size_t word(Enum value) {
    return static_cast<std::size_t>(value) / kWordBits;
  }
  static constexpr std::uint64_t bit(Enum value) {
    return std::uint64_t{1} << (static_cast<std::size_t>(value) % kWordBits);
  }

  std::array<std::uint64_t, kWords> words_{};
};

}  // namespace launchcheck
