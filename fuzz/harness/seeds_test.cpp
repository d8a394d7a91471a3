#include <gtest/gtest.h>

#include "formats/text/input_error.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {
namespace {

bool accepts(const Target& target, std::string_view input) {
  try {
    target.run(input);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

TEST(Targets, PassOnTheirSeedsAndAcceptSome) {
  for (const NamedTarget& named : all_targets()) {
    SCOPED_TRACE(named.name);
    int accepted = 0;
    for (const std::string& seed : seeds_of(named, LAUNCHCHECK_SOURCE_DIR "/corpus")) {
      EXPECT_NO_THROW(accepted += accepts(named.target, seed) ? 1 : 0) << seed;
    }
    EXPECT_GT(accepted, 0);
  }
}

TEST(Targets, TakeTheInputsThatLibFuzzerAlwaysTries) {
  for (const NamedTarget& named : all_targets()) {
    for (const std::string_view input : {"", "\n", " "}) {
      EXPECT_NO_THROW(accepts(named.target, input)) << named.name;
    }
  }
}

}  // namespace
}  // namespace launchcheck::fuzz
