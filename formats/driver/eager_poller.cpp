#include "formats/driver/eager_poller.h"

#include <algorithm>

namespace launchcheck {
namespace {

constexpr std::chrono::microseconds kAwakeFor{200};
constexpr int kSleepsPerMiss = 8;
constexpr int kMostSleepsBetweenTries = 255;

int poll_awake(std::span<pollfd> descriptors) {
  const auto end = std::chrono::steady_clock::now() + kAwakeFor;
  int ready = 0;
  while (ready == 0 && std::chrono::steady_clock::now() < end) {
    ready = ::poll(descriptors.data(), descriptors.size(), 0);
  }
  return ready;
}

}  // namespace

int EagerPoller::poll(std::span<pollfd> descriptors, std::chrono::milliseconds timeout) {
  if (sleeps_left_ > 0) {
    --sleeps_left_;
  } else if (const int waiting = ::poll(descriptors.data(), descriptors.size(), 0)) {
    return waiting;  // A peer on this core has had its turn, which is no reason to stay awake.
  } else if (const int ready = poll_awake(descriptors)) {
    sleeps_between_tries_ = std::max(sleeps_between_tries_ - kSleepsPerMiss, 0);
    return ready;
  } else {
    sleeps_left_ = sleeps_between_tries_;
    sleeps_between_tries_ =
        std::min((2 * sleeps_between_tries_) + kSleepsPerMiss, kMostSleepsBetweenTries);
  }
  return ::poll(descriptors.data(), descriptors.size(), static_cast<int>(timeout.count()));
}

}  // namespace launchcheck
