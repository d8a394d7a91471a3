// A campaign's findings: a folder for each cause.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fuzz/store/folder.h"

namespace launchcheck::fuzz {

enum class FaultKind : std::uint8_t {
  failure,  ///< The target threw `Failure`, as it does for a broken invariant.
  crash,
  hang,
  memory,
  leak,
};

struct StoredFinding {
  std::string cause;  ///< "no-finishing-reuse", "crash in launchcheck::Starter::recycle".
  FaultKind kind = FaultKind::crash;
  std::string message;
  std::string target;
  std::string api;     ///< The `--api` of the session that found it.
  std::string shrunk;  ///< The name of the shrunk input's file; empty until there is one.
  std::string replay;  ///< A shell command, to be run in the finding's folder.
  bool recurs = true;  ///< Whether its input fails when it is played alone.
  bool fixed = false;  ///< A later build passed on its input.
};

/// The input as the fuzzer found it, and what the fuzzer printed about it.
inline constexpr std::string_view kInputFile = "input";
inline constexpr std::string_view kReportFile = "report.txt";

fs::path finding_folder(const Folder& folder, std::string_view cause);
/// The fixed ones too.
std::vector<StoredFinding> load_findings(const Folder& folder);
bool has_open_finding(const Folder& folder, std::string_view cause);

/// False, and nothing changes, if an open finding has this cause already.
bool add_finding(const Folder& folder, const StoredFinding& finding, std::string_view input,
                 std::string_view report);
void update_finding(const Folder& folder, const StoredFinding& finding);

}  // namespace launchcheck::fuzz
