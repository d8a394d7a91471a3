#pragma once

#include <cstddef>

namespace launchcheck::dex {

/// Bounds the analysis's time and memory, in steps of about one instruction or a few bytes.
class Budget {
 public:
  struct Exhausted {};

  explicit Budget(std::size_t steps) : left_(steps) {}
  void spend(std::size_t steps) {
    if (steps > left_) throw Exhausted();
    left_ -= steps;
  }

 private:
  std::size_t left_;
};

}  // namespace launchcheck::dex
