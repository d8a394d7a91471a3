#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "fuzz/store/session.h"

namespace launchcheck::fuzz {

/// What a fuzzer has printed so far.
struct FuzzerOutput {
  void take(std::string_view line);
  /// Its last lines other than progress. After a failure, they hold the report.
  [[nodiscard]] std::string report() const;

  std::uint64_t executions = 0;
  std::optional<Coverage> coverage;  ///< Known once it has played the whole corpus.
  std::set<std::string> rules;
  std::set<std::string> reached;
  std::optional<std::uint64_t> merged_files;  ///< Known once a merge is complete.
  std::deque<std::string> other_lines;
};

}  // namespace launchcheck::fuzz
