// The launch target with the fault that PLANTED_FAULT names, for fuzz/scripts/test-planted.sh.
#include <cstdlib>
#include <thread>
#include <vector>

#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "fuzz/launch/play.h"

namespace launchcheck::fuzz {
namespace {

bool is_planted(std::string_view fault) {
  const char* planted = std::getenv("PLANTED_FAULT");  // NOLINT(concurrency-mt-unsafe)
  return planted != nullptr && planted == fault;
}

/// Plants a broken invariant by taking away the excuse for one that real Android breaks.
bool is_planted_break(const Violation& violation) {
  return is_planted("break") && info_of(violation.invariant).name == "single-instance-unique";
}

[[gnu::noinline]] void read_past_the_end(std::size_t size) {
  const std::vector<char> bytes(size);
  const volatile char* end = bytes.data() + size;
  static_cast<void>(*end == 0);
}

void play_with_fault(std::string_view input) {
  play_entry(input, is_planted_break);
  if (input.find("CLEAR_TOP") == std::string_view::npos) return;
  if (is_planted("crash")) read_past_the_end(input.size());
  while (is_planted("hang")) std::this_thread::sleep_for(std::chrono::seconds(1));
}

}  // namespace

Target planted_target() {
  return {
      .run = play_with_fault,
      .max_length = kLongestEntry,
      .to_scenario = [](std::string_view input) { return shrink_entry(input, is_planted_break); }};
}

}  // namespace launchcheck::fuzz
