#pragma once

#include <cstddef>
#include <iosfwd>
#include <map>
#include <string>

#include "properties/replay/replay.h"

namespace launchcheck {

struct SessionOptions {
  ApiLevels levels;         ///< Only these. If empty, each scenario's own.
  std::string title = "*";  ///< Only scenarios whose title matches this shell pattern.
  bool trace = false;
};

/// One for each scenario and level.
struct SessionCounts {
  std::size_t passed = 0;
  std::size_t failed = 0;
  std::size_t skipped = 0;
};

/// "12 passed, 1 failed, 2 skipped".
std::string describe(const SessionCounts& counts);

/// The levels at which `run` plays a scenario. Its `api` line limits them only if it has
/// expectations, for that line says where those hold.
ApiLevels levels_to_run(const Scenario& scenario, const ApiLevels& asked);

/// What `launchcheck run` does: plays scenarios on a subject and says what goes wrong.
class Session {
 public:
  Session(SessionOptions options, Subject& subject, std::ostream& out)
      : options_(std::move(options)), subject_(&subject), out_(&out) {}

  void run(const Scenario& scenario);

  [[nodiscard]] const SessionCounts& counts() const { return counts_; }
  [[nodiscard]] const std::map<ApiLevel, SessionCounts>& counts_by_level() const {
    return by_level_;
  }

 private:
  void run_at(const Scenario& scenario, ApiLevel level);
  void count(ApiLevel level, std::size_t SessionCounts::* counter);

  SessionOptions options_;
  Subject* subject_;
  std::ostream* out_;
  SessionCounts counts_;
  std::map<ApiLevel, SessionCounts> by_level_;
};

}  // namespace launchcheck
