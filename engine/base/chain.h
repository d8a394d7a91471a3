#pragma once

#include <cstddef>
#include <iterator>
#include <type_traits>

#include "engine/base/id.h"
#include "engine/base/pool.h"

namespace launchcheck {

/// A value's neighbours in one chain.
template <typename T>
struct Link {
  Id<T> above;
  Id<T> below;
};

/// Walks linked values of a pool. The next one is read ahead, so the current one may be unlinked.
/// `Value` is `T` or `const T`.
template <typename Value, auto LinkMember, auto Direction>
class Walk {
  using T = std::remove_const_t<Value>;
  using Values = std::conditional_t<std::is_const_v<Value>, const Pool<T>, Pool<T>>;

 public:
  class Iterator {
   public:
    using value_type = T;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;
    Iterator(Values* pool, Id<T> first) : pool_(pool), next_(first) { ++*this; }

    Value& operator*() const { return *current_; }
    // g++ runs out of its budget for inlining in a unity build, and would make this a call.
    [[gnu::always_inline]] Iterator& operator++() {
      current_ = next_ ? &(*pool_)[next_] : nullptr;
      if (current_ != nullptr) next_ = (current_->*LinkMember).*Direction;
      return *this;
    }
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    bool operator==(const Iterator& other) const { return current_ == other.current_; }

   private:
    Values* pool_ = nullptr;
    Value* current_ = nullptr;
    Id<T> next_;
  };

  Walk(Values& pool, Id<T> first) : pool_(&pool), first_(first) {}
  [[nodiscard]] Iterator begin() const { return {pool_, first_}; }
  [[nodiscard]] Iterator end() const { return {}; }

 private:
  Values* pool_;
  Id<T> first_;
};

template <auto LinkMember, typename T>
auto walk_down(const Pool<T>& pool, Id<T> first) {
  return Walk<const T, LinkMember, &Link<T>::below>(pool, first);
}
template <auto LinkMember, typename T>
auto walk_down(Pool<T>& pool, Id<T> first) {
  return Walk<T, LinkMember, &Link<T>::below>(pool, first);
}
template <auto LinkMember, typename T>
auto walk_up(const Pool<T>& pool, Id<T> first) {
  return Walk<const T, LinkMember, &Link<T>::above>(pool, first);
}
template <auto LinkMember, typename T>
auto walk_up(Pool<T>& pool, Id<T> first) {
  return Walk<T, LinkMember, &Link<T>::above>(pool, first);
}

/// A doubly linked list threaded through the `LinkMember` of a pool's values.
template <typename T, Link<T> T::* LinkMember>
struct Chain {
  Id<T> top;
  Id<T> bottom;

  [[nodiscard]] bool empty() const { return !top; }

  /// Links `value` directly above `below`, or at the bottom if that is none.
  void insert_above(Pool<T>& pool, T& value, Id<T> below) {
    Id<T>& from_below = below ? (pool[below].*LinkMember).above : bottom;
    const Id<T> above = from_below;
    value.*LinkMember = {above, below};
    from_below = value.id;
    (above ? (pool[above].*LinkMember).below : top) = value.id;
  }

  void push_top(Pool<T>& pool, T& value) { insert_above(pool, value, top); }

  void erase(Pool<T>& pool, T& value) {
    const auto [above, below] = value.*LinkMember;
    (above ? (pool[above].*LinkMember).below : top) = below;
    (below ? (pool[below].*LinkMember).above : bottom) = above;
  }
};

}  // namespace launchcheck
