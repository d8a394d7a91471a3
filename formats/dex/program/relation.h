#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace launchcheck::dex {

/// A many-to-many relation in eight bytes a pair: add every pair, `seal`, then look up.
template <typename Key, typename Item>
class Relation {
 public:
  struct Pair {
    Key key;
    Item item;

    friend auto operator<=>(const Pair&, const Pair&) = default;
  };

  void add(Key key, Item item) { pairs_.push_back({key, item}); }
  void seal() {
    std::sort(pairs_.begin(), pairs_.end());
    pairs_.erase(std::unique(pairs_.begin(), pairs_.end()), pairs_.end());
    pairs_.shrink_to_fit();
  }
  std::span<const Pair> operator[](Key key) const {
    const auto found = std::ranges::equal_range(pairs_, key, {}, &Pair::key);
    return {found.begin(), found.end()};
  }

 private:
  std::vector<Pair> pairs_;
};

}  // namespace launchcheck::dex
