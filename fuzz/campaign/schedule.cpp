#include "fuzz/campaign/schedule.h"

#include <algorithm>
#include <limits>
#include <tuple>
#include <utility>

#include "fuzz/harness/protocol.h"
#include "properties/generator/choices.h"

namespace launchcheck::fuzz {

Schedule::Schedule(const std::vector<Fuzzer>& fuzzers, std::optional<Seconds> time, unsigned jobs,
                   std::uint64_t seed)
    : time_(time), jobs_(jobs), seed_(seed) {
  const double others = std::max(1.0, static_cast<double>(fuzzers.size()) - 1);
  double total = 0;
  for (const Fuzzer& fuzzer : fuzzers) {
    accounts_.push_back({.fuzzer = &fuzzer, .share = fuzzer.target == kLaunchTarget ? others : 1});
    total += accounts_.back().share;
  }
  for (Account& account : accounts_) account.share /= total;
  std::ranges::stable_sort(accounts_, std::greater{}, &Account::share);
}

Schedule::Account& Schedule::account_of(const Fuzzer& fuzzer) {
  return *std::ranges::find(accounts_, &fuzzer, &Account::fuzzer);
}

Seconds Schedule::round_length(const Account& account, Seconds elapsed) const {
  constexpr Seconds kCycle{240};
  // Each round plays the corpus first, which should stay a small part of it.
  constexpr double kLeastLengthPerLoading = 10;
  const Seconds length = std::max(kCycle * account.share, account.loading * kLeastLengthPerLoading);
  if (!time_) return length;
  return std::min({length, *time_ * jobs_ * account.share, *time_ - elapsed});
}

std::optional<Round> Schedule::next(Seconds elapsed) {
  const std::scoped_lock lock(mutex_);
  const auto neediest = std::ranges::min_element(accounts_, {}, [](const Account& account) {
    return std::tuple(account.retired, account.started, account.spent / account.share);
  });
  if (neediest == accounts_.end() || neediest->retired) return std::nullopt;
  if (neediest->started && time_ && elapsed + neediest->loading >= *time_) return std::nullopt;

  const auto length =
      std::max(std::chrono::seconds(1),
               std::chrono::floor<std::chrono::seconds>(round_length(*neediest, elapsed)));
  neediest->started = true;
  neediest->spent += length;
  // libFuzzer takes a seed of 0 to mean the clock.
  SeededChoices choices(seed_, rounds_++);
  return Round{neediest->fuzzer, length, 1 + choices.below(std::numeric_limits<int>::max())};
}

void Schedule::finish(const Round& round, Seconds took, Seconds loading) {
  const std::scoped_lock lock(mutex_);
  Account& account = account_of(*round.fuzzer);
  account.spent += took - round.length;
  account.loading = loading;
}

bool Schedule::retire(const Fuzzer& fuzzer) {
  const std::scoped_lock lock(mutex_);
  return !std::exchange(account_of(fuzzer).retired, true);
}

}  // namespace launchcheck::fuzz
