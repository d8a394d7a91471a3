#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <cstddef>
#include <initializer_list>

#include "properties/generator/choices.h"

namespace launchcheck {

/// A weighted choice that costs one draw: a card that is in the deck twice is twice as likely.
template <typename Card, std::size_t Capacity = 64>
class Deck {
 public:
  Deck() = default;
  constexpr Deck(std::initializer_list<Card> cards) {
    for (const Card card : cards) add(card);
  }

  constexpr void add(Card card, std::size_t copies = 1) {
    assert(size_ + copies <= Capacity);
    for (std::size_t i = 0; i < copies; ++i) cards_[size_++] = card;
  }
  /// Adds `count` random cards of `from`, if it has any.
  void deal(const Deck& from, std::size_t count, ChoiceSource& choices) {
    for (std::size_t i = 0; i < count && !from.empty(); ++i) add(choices.pick(from));
  }
  void clear() { size_ = 0; }

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] bool full() const { return size_ == Capacity; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool contains(Card card) const { return std::find(begin(), end(), card) != end(); }
  [[nodiscard]] const Card* begin() const { return cards_.data(); }
  [[nodiscard]] const Card* end() const { return cards_.data() + size_; }
  Card operator[](std::size_t position) const { return cards_[position]; }

 private:
  std::array<Card, Capacity> cards_{};
  std::size_t size_ = 0;
};

/// A card, and how many of it a full deck has.
template <typename Card>
struct Weighted {
  Card card;
  std::size_t copies = 1;
};

}  // namespace launchcheck
