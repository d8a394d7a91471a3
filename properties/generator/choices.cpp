#include "properties/generator/choices.h"

namespace launchcheck {
namespace {

constexpr std::uint64_t kSplitMixIncrement = 0x9e37'79b9'7f4a'7c15;

constexpr std::uint64_t split_mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30U)) * 0xbf58'476d'1ce4'e5b9;
  bits = (bits ^ (bits >> 27U)) * 0x94d0'49bb'1331'11eb;
  return bits ^ (bits >> 31U);
}

}  // namespace

SeededChoices::SeededChoices(std::uint64_t seed, std::uint64_t stream)
    : state_(split_mix(split_mix(seed + kSplitMixIncrement) + stream)) {}

std::uint32_t SeededChoices::choose(std::uint32_t bound) {
  state_ += kSplitMixIncrement;
  // Scaling instead of dividing is faster, and its bias is below bound / 2^32.
  return static_cast<std::uint32_t>(((split_mix(state_) >> 32U) * bound) >> 32U);
}

std::uint32_t ByteChoices::choose(std::uint32_t bound) {
  std::uint32_t value = 0;
  for (std::uint32_t range = bound - 1; range != 0 && !rest_.empty(); range >>= 8U) {
    value = (value << 8U) | rest_.front();
    rest_ = rest_.subspan(1);
  }
  return value % bound;
}

bool EveryChoice::advance() {
  position_ = 0;
  while (!digits_.empty() && ++digits_.back().value == digits_.back().bound) digits_.pop_back();
  return !digits_.empty();
}

std::uint32_t EveryChoice::choose(std::uint32_t bound) {
  if (position_ == digits_.size()) digits_.push_back({.bound = bound});
  return digits_[position_++].value;
}

}  // namespace launchcheck
