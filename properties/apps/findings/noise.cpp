#include "properties/apps/findings/noise.h"

#include <algorithm>
#include <utility>

namespace launchcheck::apps {
namespace {

Flaw flaw_in(const Fault& fault) { return fault.witness.violation.flaw; }

bool only_on_oldest(const Fault& fault) { return *fault.levels.rbegin() == kOldestLevel; }

bool blames_the_same(const Fault& fault, const Fault& other) {
  return fault.blame && other.blame && fault.blame->trait == other.blame->trait;
}

/// Within one invariant. Of two that echo each other, the earlier stays.
bool restates(const Fault& fault, const Fault& other) {
  if (fault.invariant == AppInvariant::task_not_hijacked ||
      fault.invariant == AppInvariant::same_on_all_releases ||
      (fault.witness.is_certain() && !other.witness.is_certain())) {
    return false;
  }
  const bool same_family = info_of(flaw_in(fault)).family == info_of(flaw_in(other)).family;
  // Where the defaults already go wrong, one more way for a setting to do so adds little.
  if (same_family && fault.blame && !other.blame) {
    return !fault.witness.is_certain() || flaw_in(fault) == Flaw::icon_opens_entry_task;
  }
  const bool alike = blames_the_same(fault, other) ||
                     (same_family && only_on_oldest(fault) && only_on_oldest(other));
  return alike && !fault.witness.is_certain() && &other < &fault;
}

bool is_echo_of(const Fault& fault, const Fault& other) {
  if (fault.invariant == other.invariant) return restates(fault, other);
  if (!fault.blame || !other.culprits.contains(fault.blame->activity)) return false;
  // An icon that closes screens also closes one that waits for a result.
  if (flaw_in(fault) == Flaw::caller_finished) {
    return other.invariant == AppInvariant::icon_keeps_stack && blames_the_same(fault, other);
  }
  // A setting that already has a finding is no more news for behaving unevenly.
  return fault.invariant == AppInvariant::same_on_all_releases;
}

}  // namespace

void drop_far_fetched(std::vector<Fault>& faults, bool knows_levels) {
  std::erase_if(faults, [&](const Fault& fault) {
    // With no setting to blame, the app's own flags cleared the caller, as they were meant to.
    const auto forgets = [](const Step& step) {
      return step.start.intent.flags.has(Flag::no_history);
    };
    if (flaw_in(fault) == Flaw::caller_finished && !fault.blame) {
      return std::ranges::none_of(fault.witness.steps, forgets);
    }
    return !knows_levels && !fault.witness.is_certain() && only_on_oldest(fault);
  });
}

void drop_echoes(std::vector<Fault>& faults) {
  std::vector<Fault> kept;
  for (const Fault& fault : faults) {
    const auto is_source = [&](const Fault& other) { return is_echo_of(fault, other); };
    if (std::ranges::none_of(faults, is_source)) kept.push_back(fault);
  }
  faults = std::move(kept);
}

}  // namespace launchcheck::apps
