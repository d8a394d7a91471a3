#pragma once

#include <cstddef>
#include <iosfwd>
#include <map>
#include <string>

#include "properties/replay/replay.h"

namespace launchcheck {

/// One for each scenario and level.
struct SessionCounts {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t skipped = 0;
};

/// "12 passed, 1 failed, 2 skipped".
std::string describe(const SessionCounts& counts);

/// "file:12: FAILED title", safe for a terminal.
std::string scenario_heading(const Scenario& scenario, int line, std::string_view status = "");

/// What `launchcheck run` does: plays scenarios on a subject and says what goes wrong.
class Session {
 public:
  Session(Subject& subject, bool trace, std::ostream& out)
      : subject_(&subject), trace_(trace), out_(&out) {}

  /// With no level, the scenario counts as skipped.
  void run(const Scenario& scenario, const ApiLevels& levels);

  [[nodiscard]] const SessionCounts& counts() const { return counts_; }
  [[nodiscard]] const std::map<ApiLevel, SessionCounts>& counts_by_level() const {
    return by_level_;
  }

 private:
  using Counter = std::size_t SessionCounts::*;

  Counter run_at(const Scenario& scenario, ApiLevel level);
  Counter report(const Scenario& scenario, ApiLevel level, const Replay& result);

  Subject* subject_;
  bool trace_;
  std::ostream* out_;
  SessionCounts counts_;
  std::map<ApiLevel, SessionCounts> by_level_;
};

}  // namespace launchcheck
