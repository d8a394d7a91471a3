#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <string>

#include "fuzz/campaign/campaign.h"
#include "fuzz/campaign/schedule.h"
#include "fuzz/store/workspace.h"

namespace launchcheck::fuzz {

/// What the jobs of one session share. Thread-safe.
class Context {
 public:
  /// All three must outlive it.
  Context(const Folder& folder, const CampaignOptions& options, const CampaignListener& listener);

  [[nodiscard]] const Folder& folder() const { return *folder_; }
  [[nodiscard]] const CampaignOptions& options() const { return *options_; }
  [[nodiscard]] const Workspace& workspace() const { return workspace_; }
  Schedule& schedule() { return schedule_; }

  [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }
  /// Whether all work should end at once. Time being up is not that: work in hand is finished.
  [[nodiscard]] bool stopping() const { return aborted_ || listener_->interrupted(); }
  void abort() { aborted_ = true; }

  void notice(const std::string& text);
  void show_status(const std::string& line);
  /// Takes the fuzzer off the schedule, and records that it could not run.
  void give_up(const Fuzzer& fuzzer, const std::string& why);

  void record(const std::string& target, const std::function<void(TargetRecord&)>& change);
  [[nodiscard]] Session session();
  void save_session();

 private:
  const Folder* folder_;
  const CampaignOptions* options_;
  const CampaignListener* listener_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Session session_;
  std::string id_;
  Workspace workspace_;
  Schedule schedule_;
  std::mutex mutex_;
  std::atomic<bool> aborted_ = false;
};

}  // namespace launchcheck::fuzz
