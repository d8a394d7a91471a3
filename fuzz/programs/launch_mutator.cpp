// Linking these in replaces libFuzzer's byte-level mutation.
#include <algorithm>

#include "fuzz/launch/mutate.h"

namespace {

/// An entry that is too long loses its last steps.
std::size_t copy_whole_lines(std::string_view entry, char* out, std::size_t room) {
  if (entry.size() > room) entry = entry.substr(0, entry.substr(0, room).rfind('\n') + 1);
  std::ranges::copy(entry, out);
  return entry.size();
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming)

extern "C" std::size_t LLVMFuzzerCustomMutator(char* data, std::size_t size, std::size_t room,
                                               unsigned seed) {
  return copy_whole_lines(launchcheck::fuzz::mutate_entry({data, size}, seed), data, room);
}

extern "C" std::size_t LLVMFuzzerCustomCrossOver(const char* first, std::size_t first_size,
                                                 const char* second, std::size_t second_size,
                                                 char* out, std::size_t room, unsigned seed) {
  // libFuzzer asks for this half the time, which is more than it is worth. 0 makes it draw again.
  constexpr unsigned kOdds = 8;
  if (seed % kOdds != 0) return 0;
  return copy_whole_lines(
      launchcheck::fuzz::splice_entries({first, first_size}, {second, second_size}, seed), out,
      room);
}

// NOLINTEND(readability-identifier-naming)
