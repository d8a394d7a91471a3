#pragma once

#include <atomic>
#include <csignal>

namespace launchcheck {

/// While one exists, Ctrl-C or SIGTERM raises a flag, so that a run can stop and report what it
/// has. Another, over half a second later, ends the process.
class InterruptScope {
 public:
  InterruptScope();
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;
  ~InterruptScope();

  [[nodiscard]] const std::atomic<bool>& flag() const { return flag_; }

 private:
  std::atomic<bool>& flag_;
  struct sigaction previous_interrupt_{};
  struct sigaction previous_terminate_{};
};

}  // namespace launchcheck
