#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/device.h"

namespace launchcheck {

/// The fingerprints of visited states, at 15 to 23 bytes each. It keeps about 100 of their bits, so
/// a billion states have less than one chance in a trillion that two are taken for one.
class StateSet {
 public:
  /// True if it was new.
  bool insert(Fingerprint state);
  [[nodiscard]] bool contains(Fingerprint state) const;

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t bytes() const { return slot_count_ * sizeof(Key); }

 private:
  using Key = std::array<std::uint32_t, 3>;  ///< All zeros in a free slot.

  /// An open-addressed table. With many small ones, growing never needs twice the memory.
  struct Shard {
    std::vector<Key> slots;
    std::size_t size = 0;

    /// The slot that holds `key`, or the free one where it belongs.
    [[nodiscard]] std::size_t place_of(const Key& key) const;
  };

  static Key key_of(Fingerprint state);
  static std::size_t shard_of(Fingerprint state);
  void grow(Shard& shard);

  std::array<Shard, 64> shards_;
  std::size_t size_ = 0;
  std::size_t slot_count_ = 0;
};

}  // namespace launchcheck
