#pragma once

#include <string>
#include <variant>

#include "properties/replay/subject.h"

namespace launchcheck {

/// The texts of the two files.
struct CtsTest {
  std::string json;
  std::string manifest;
};

struct BeyondCts {
  std::string reason;  ///< "step 2, `back`, is not a start".
};

/// The scenario as an intent test whose states are those of `history`, in which every step was
/// played. The last step is the test's `act`.
std::variant<CtsTest, BeyondCts> to_cts_test(const Scenario& scenario, const History& history);

}  // namespace launchcheck
