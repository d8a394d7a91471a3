// Where the generator's choices come from. The same choices always give the same case.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace launchcheck {

/// Whoever draws makes 0 and false the plainest answers. Draw once per statement: C++ leaves the
/// order of a call's arguments, and of most operands, to the compiler.
class ChoiceSource {
 public:
  virtual ~ChoiceSource() = default;

  /// A number from 0 to `bound - 1`. A bound of 1 uses up no choice.
  std::uint32_t below(std::size_t bound) {
    return bound <= 1 ? 0 : choose(static_cast<std::uint32_t>(bound));
  }
  /// True about once in `times`, and never if that is 0.
  bool one_in(std::uint32_t times) { return times != 0 && below(times) == times - 1; }
  /// An element of `items`, which must have one.
  template <typename Items>
  auto pick(const Items& items) {
    return items[below(std::size(items))];
  }

 private:
  /// `bound` is at least 2.
  virtual std::uint32_t choose(std::uint32_t bound) = 0;
};

/// A pseudo-random stream (SplitMix64) that is the same on every compiler and machine.
class SeededChoices final : public ChoiceSource {
 public:
  /// One seed has any number of unrelated streams, so that each case can have its own.
  explicit SeededChoices(std::uint64_t seed, std::uint64_t stream = 0);

 private:
  std::uint32_t choose(std::uint32_t bound) override;

  std::uint64_t state_;
};

/// Reads a fuzzer's or RapidCheck's bytes: one for each choice of up to 256 ways, and zeros once
/// they have run out. `bytes` must outlive it.
class ByteChoices final : public ChoiceSource {
 public:
  explicit ByteChoices(std::span<const std::uint8_t> bytes) : rest_(bytes) {}

  [[nodiscard]] std::size_t remaining() const { return rest_.size(); }

 private:
  std::uint32_t choose(std::uint32_t bound) override;

  std::span<const std::uint8_t> rest_;
};

/// Gives every sequence of choices in turn: `do { draw(choices); } while (choices.advance());`.
class EveryChoice final : public ChoiceSource {
 public:
  /// Moves on to the next sequence. After the last it returns false and starts again.
  bool advance();

 private:
  struct Digit {
    std::uint32_t value = 0;
    std::uint32_t bound = 0;
  };

  std::uint32_t choose(std::uint32_t bound) override;

  std::vector<Digit> digits_;
  std::size_t position_ = 0;
};

}  // namespace launchcheck
