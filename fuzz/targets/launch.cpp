// Launch sequences against all invariants.
#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "fuzz/launch/play.h"

namespace launchcheck::fuzz {

Target launch_target() {
  return {.run = [](std::string_view input) { play_entry(input); },
          .max_length = kLongestEntry,
          .seeds = seed_entries,
          .to_scenario = [](std::string_view input) { return shrink_entry(input); }};
}

}  // namespace launchcheck::fuzz
