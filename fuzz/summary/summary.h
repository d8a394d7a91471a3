// What a campaign folder says, over all its sessions, and the ways to show it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "fuzz/store/findings.h"
#include "fuzz/store/session.h"

namespace launchcheck::fuzz {

struct TargetSummary {
  std::string name;
  std::uint64_t executions = 0;
  Seconds worked{0};
  std::size_t corpus_size = 0;
  std::vector<Sample> history;  ///< Timed as `Summary::length` is.
  // The rest is of the latest sessions that ran the target, since builds differ.
  std::set<std::string> rules;
  std::set<std::string> reached;
  std::string error;

  [[nodiscard]] Coverage coverage() const {
    return history.empty() ? Coverage{} : history.back().coverage;
  }
};

struct ShownFinding {
  StoredFinding stored;
  fs::path folder;
  std::string scenario;  ///< Empty unless it has a `.launch` file.
  std::string report;
};

struct Summary {
  fs::path root;
  std::size_t sessions = 0;
  Seconds length{0};  ///< The time during which any session was running.
  std::vector<TargetSummary> targets;
  std::vector<ShownFinding> open;
  std::vector<std::string> fixed;  ///< Their causes.
  std::size_t unsorted = 0;        ///< Failing inputs that the next session will sort.

  [[nodiscard]] std::uint64_t executions() const;
  [[nodiscard]] std::set<std::string> rules() const;
  [[nodiscard]] std::set<std::string> rules_never_reached() const;
  [[nodiscard]] bool has_findings() const { return !open.empty() || unsorted > 0; }
  [[nodiscard]] bool every_target_ran() const;
};

Summary summarize(const Folder& folder);

/// For a terminal.
std::string print_summary(const Summary& summary);
/// Under 80 columns. `time` is how long the session is to run.
std::string status_line(const Session& session, std::optional<Seconds> time, std::size_t findings);

/// A page that needs no other file.
std::string print_page(const Summary& summary);
void write_page(const Folder& folder, const Summary& summary);

}  // namespace launchcheck::fuzz
