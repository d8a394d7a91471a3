#pragma once

#include <cassert>
#include <cstddef>
#include <vector>

#include "engine/base/id.h"

namespace launchcheck {

/// Values addressed by id, whose slots are used again. Ids, unlike pointers, survive a copy.
/// A released value stays readable until `recycle`. `add` invalidates references, unless
/// `reserve_spare` has made room.
template <typename T>
class Pool {
 public:
  T& operator[](Id<T> id) {
    assert(id.index() < slots_.size());
    return slots_[id.index()];
  }
  const T& operator[](Id<T> id) const {
    assert(id.index() < slots_.size());
    return slots_[id.index()];
  }

  /// A copy of `value` that knows its own id.
  T& add(const T& value = {}) {
    if (free_.empty()) {
      T& added = slots_.emplace_back(value);
      added.id = Id<T>(slots_.size() - 1);
      return added;
    }
    const Id<T> id = free_.back();
    free_.pop_back();
    T& added = (*this)[id] = value;
    added.id = id;
    return added;
  }

  void release(Id<T> id) { released_.push_back(id); }

  void recycle() {
    for (const Id<T> id : released_) free_.push_back(id);
    released_.clear();
  }

  void reserve_spare(std::size_t count) {
    if (slots_.capacity() < slots_.size() + count) slots_.reserve(2 * (slots_.size() + count));
  }

  void clear() {
    slots_.clear();
    free_.clear();
    released_.clear();
  }

  /// One more than the highest id handed out, for tables that are indexed by id.
  [[nodiscard]] std::size_t slot_count() const { return slots_.size(); }
  [[nodiscard]] std::size_t size() const { return slots_.size() - free_.size() - released_.size(); }

 private:
  std::vector<T> slots_;
  std::vector<Id<T>> free_;
  std::vector<Id<T>> released_;
};

}  // namespace launchcheck
