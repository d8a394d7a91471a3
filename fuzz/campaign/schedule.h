#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include <vector>

#include "fuzz/store/session.h"
#include "fuzz/worker/fuzzer.h"

namespace launchcheck::fuzz {

/// One run of one fuzzer. Between rounds, workers share what they found.
struct Round {
  const Fuzzer* fuzzer = nullptr;
  std::chrono::seconds length{0};
  std::uint32_t seed = 0;
};

/// Shares a session's time among its targets: half to `launch`, and the rest evenly. Thread-safe.
class Schedule {
 public:
  /// `fuzzers` must outlive it. With no `time` it goes on for ever.
  Schedule(const std::vector<Fuzzer>& fuzzers, std::optional<Seconds> time, unsigned jobs,
           std::uint64_t seed);

  /// Nothing once the time is up, but every target gets a first round, however short the time.
  std::optional<Round> next(Seconds elapsed);
  /// `loading` is the part of `took` that went into playing the corpus.
  void finish(const Round& round, Seconds took, Seconds loading);
  /// False if it was retired already.
  bool retire(const Fuzzer& fuzzer);

 private:
  struct Account {
    const Fuzzer* fuzzer = nullptr;
    double share = 0;
    Seconds spent{0};  ///< Rounds in progress count in full.
    Seconds loading{0};
    bool started = false;
    bool retired = false;
  };

  Account& account_of(const Fuzzer& fuzzer);
  [[nodiscard]] Seconds round_length(const Account& account, Seconds elapsed) const;

  std::mutex mutex_;
  std::vector<Account> accounts_;
  std::optional<Seconds> time_;
  unsigned jobs_;
  std::uint64_t seed_;
  std::uint64_t rounds_ = 0;
};

}  // namespace launchcheck::fuzz
