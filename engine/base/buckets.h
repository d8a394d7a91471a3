#pragma once

#include <vector>

#include "engine/base/chain.h"

namespace launchcheck {

/// A chain for each value of the id type `Key`. Ids are dense, so a key is its own position.
template <typename Key, typename T, Link<T> T::* LinkMember>
class Buckets {
 public:
  /// Grows to hold `key`, which must not be none.
  Chain<T, LinkMember>& operator[](Key key) {
    if (key.index() >= chains_.size()) chains_.resize((2 * key.index()) + 1);
    return chains_[key.index()];
  }

  /// Empty for none.
  [[nodiscard]] auto walk(const Pool<T>& pool, Key key) const {
    const Id<T> top = key.index() < chains_.size() ? chains_[key.index()].top : Id<T>{};
    return walk_down<LinkMember>(pool, top);
  }

  void clear() { chains_.clear(); }

 private:
  std::vector<Chain<T, LinkMember>> chains_;
};

}  // namespace launchcheck
