// Runs fuzzers on a campaign folder. docs/campaigns.md is the manual.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "fuzz/store/folder.h"
#include "fuzz/store/session.h"
#include "fuzz/worker/fuzzer.h"

namespace launchcheck::fuzz {

struct CampaignOptions {
  std::vector<Fuzzer> fuzzers;
  std::optional<Seconds> time;  ///< With none it runs until it is interrupted.
  unsigned jobs = 1;
  std::uint64_t seed = 0;
  std::string api;                   ///< As `--api` takes it; empty is every level.
  std::chrono::seconds timeout{10};  ///< An input that takes longer is a hang.
  bool minimize_only = false;
  std::uintmax_t disk_reserve = kDiskReserve;
};

/// How a campaign and its user reach each other. `notice` and `status` are never called at once.
struct CampaignListener {
  std::function<void(const std::string&)> notice;
  /// Called about once a second.
  std::function<void(const std::string&)> status;
  /// Called often, from any thread.
  StopCondition interrupted;
};

/// Runs one session, and returns whether every fuzzer could run. Other sessions may share the
/// folder. Throws `std::runtime_error` if it cannot go on, as on a full disk; nothing is lost.
[[nodiscard]] bool run_campaign(const Folder& folder, const CampaignOptions& options,
                                const CampaignListener& listener);

}  // namespace launchcheck::fuzz
