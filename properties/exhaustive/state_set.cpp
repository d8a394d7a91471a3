#include "properties/exhaustive/state_set.h"

#include <algorithm>
#include <utility>

namespace launchcheck {

StateSet::Key StateSet::key_of(Fingerprint state) {
  return {static_cast<std::uint32_t>(state.low), static_cast<std::uint32_t>(state.low >> 32U),
          static_cast<std::uint32_t>(state.high) | 1U};
}

std::size_t StateSet::shard_of(Fingerprint state) {
  return (state.high >> 32U) % std::tuple_size_v<decltype(shards_)>;
}

std::size_t StateSet::Shard::place_of(const Key& key) const {
  std::size_t place = (std::uint64_t{key[0]} * slots.size()) >> 32U;
  while (slots[place][2] != 0 && slots[place] != key) {
    if (++place == slots.size()) place = 0;
  }
  return place;
}

bool StateSet::contains(Fingerprint state) const {
  const Shard& shard = shards_[shard_of(state)];
  return shard.size != 0 && shard.slots[shard.place_of(key_of(state))] != Key{};
}

bool StateSet::insert(Fingerprint state) {
  Shard& shard = shards_[shard_of(state)];
  if (shard.size * 5 >= shard.slots.size() * 4) grow(shard);
  const Key key = key_of(state);
  Key& slot = shard.slots[shard.place_of(key)];
  if (slot == key) return false;
  slot = key;
  ++shard.size;
  ++size_;
  return true;
}

void StateSet::grow(Shard& shard) {
  const std::size_t slots = std::max<std::size_t>(8, shard.slots.size() * 3 / 2);
  const std::vector<Key> old = std::exchange(shard.slots, std::vector<Key>(slots));
  for (const Key& key : old) {
    if (key != Key{}) shard.slots[shard.place_of(key)] = key;
  }
  slot_count_ += slots - old.size();
}

}  // namespace launchcheck
