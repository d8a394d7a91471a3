#include "fuzz/launch/feedback.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <initializer_list>
#include <limits>

#include "fuzz/harness/protocol.h"

// The bounds of the section that holds the edge counters. Both are null in a build without them.
// NOLINTBEGIN: the linker chooses these names.
extern "C" [[gnu::weak]] std::uint8_t __start___sancov_cntrs[];
extern "C" [[gnu::weak]] std::uint8_t __stop___sancov_cntrs[];
// NOLINTEND

namespace launchcheck::fuzz {
namespace {

// Each counter that is new keeps an input, so the table is small and what it hashes is coarse.
constexpr unsigned kCounterBits = 15;

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): libFuzzer finds them by section.
[[gnu::used, gnu::section("__libfuzzer_extra_counters")]] alignas(
    std::uint64_t) std::array<std::uint8_t, std::size_t{1} << kCounterBits> extra_counters;
ReasonSet seen_reasons;
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

enum class Signal : std::uint8_t { reason_pair, reason_in_mode, step_on_shape };

/// Sets the counter instead of adding to it, or each would count as up to eight features.
void mark(Signal signal, unsigned first, unsigned second) {
  constexpr std::uint32_t kGoldenRatio = 0x9e37'79b1;
  auto hash = static_cast<std::uint32_t>(signal);
  for (const unsigned part : {first, second}) {
    hash = (hash * kGoldenRatio + part + 1) * kGoldenRatio;
  }
  extra_counters[hash >> (std::numeric_limits<std::uint32_t>::digits - kCounterBits)] = 1;
}

/// Numbers below 8, side by side.
unsigned packed(std::initializer_list<unsigned> digits) {
  unsigned number = 0;
  for (const unsigned digit : digits) number = (number << 3U) | digit;
  return number;
}

/// The one unusual condition that matters most, so that they do not multiply.
unsigned mode_of(const Device& device) {
  const std::array conditions{device.locked_task() != nullptr, device.pending_count() > 0,
                              !device.settled(), device.current_user() != UserId::owner};
  return static_cast<unsigned>(std::ranges::find(conditions, true) - conditions.begin());
}

/// How many tasks there are, and what the front one holds. No names, numbers or times.
unsigned shape_of(const Device& device) {
  constexpr unsigned kMany = 3;
  const Hierarchy& hierarchy = device.hierarchy();
  const Task* front = nullptr;
  unsigned tasks = 0;
  for (const Task& task : hierarchy.front_to_back()) {
    if (task.type == ActivityType::home || hierarchy.top_of(task) == nullptr) continue;
    if (front == nullptr) front = &task;
    if (++tasks == kMany) break;
  }
  if (front == nullptr) return 0;
  const ActivityRecord& top = *hierarchy.top_of(*front);
  const ActivityRecord& root = *hierarchy.root_of(*front);
  return packed({tasks, std::min(front->activity_count, kMany),
                 static_cast<unsigned>(root.launch_mode), static_cast<unsigned>(top.launch_mode),
                 top.affinity == front->affinity ? 1U : 0U});
}

}  // namespace

void note_step(const Device& device, StepKind kind) {
  // NOLINTNEXTLINE(concurrency-mt-unsafe): a fuzzer has one thread.
  static const bool switched_off = std::getenv(kNoModelFeedbackVariable) != nullptr;
  const ReasonSet& reasons = device.outcome().reasons;
  seen_reasons |= reasons;
  if (switched_off) return;

  const unsigned mode = mode_of(device);
  reasons.for_each([&](Reason first) {
    mark(Signal::reason_in_mode, static_cast<unsigned>(first), mode);
    reasons.for_each([&](Reason second) {
      if (second < first) {
        mark(Signal::reason_pair, static_cast<unsigned>(first), static_cast<unsigned>(second));
      }
    });
  });
  mark(Signal::step_on_shape, kind == StepKind::start ? 1 : 0, shape_of(device));
}

void forget_edges_so_far() {
  std::fill(__start___sancov_cntrs, __stop___sancov_cntrs, std::uint8_t{0});
}

std::span<std::uint8_t> model_counters() { return extra_counters; }

const ReasonSet& reasons_reached() { return seen_reasons; }

}  // namespace launchcheck::fuzz
