#include "cli/frame/interrupt.h"

#include <chrono>

namespace launchcheck {
namespace {

// A signal handler can reach nothing but a lock-free global.
std::atomic<bool> interrupt_requested;
static_assert(std::atomic<bool>::is_always_lock_free);
std::atomic<std::chrono::steady_clock::time_point> first_interrupt_time;

/// `timeout` signals both the process and its group, which is one request and not two.
constexpr std::chrono::milliseconds kInterruptEchoTime{500};

void on_interrupt(int signal) {
  const auto now = std::chrono::steady_clock::now();
  if (!interrupt_requested) first_interrupt_time = now;
  interrupt_requested = true;
  if (now - first_interrupt_time.load() < kInterruptEchoTime) return;
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

}  // namespace

InterruptScope::InterruptScope() : flag_(interrupt_requested) {
  flag_ = false;
  struct sigaction action{};
  action.sa_handler = on_interrupt;
  action.sa_flags = SA_RESTART;
  sigaction(SIGINT, &action, &previous_interrupt_);
  sigaction(SIGTERM, &action, &previous_terminate_);
}

InterruptScope::~InterruptScope() {
  sigaction(SIGINT, &previous_interrupt_, nullptr);
  sigaction(SIGTERM, &previous_terminate_, nullptr);
}

}  // namespace launchcheck
