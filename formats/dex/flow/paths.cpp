#include "formats/dex/flow/paths.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace launchcheck::dex {
namespace {

// For a method that is near the making of an intent. Any other only passes control on.
constexpr std::size_t kFewStates = 8;
constexpr std::size_t kManyStates = 128;
/// Past this, a method is so tangled that it keeps only a few states of any kind.
constexpr std::size_t kManyAdditions = 4000;

}  // namespace

bool add_starts(std::vector<FoundStart>& starts, const std::vector<FoundStart>& more) {
  if (std::ranges::includes(starts, more)) return false;
  std::vector<FoundStart> both;
  std::ranges::set_union(starts, more, std::back_inserter(both));
  starts = std::move(both);
  return true;
}

Paths::Paths(Flow& flow, MethodId method) : flow_(flow) {
  if (!flow.survey[method].shapes_intent) return;
  few_states_ = flow.survey[method].builds_intent ? kFewStates : kFewStates / 2;
  many_states_ = kManyStates;
}

Paths::Difference Paths::difference(const State& left, const State& right) const {
  Difference found;
  for (std::size_t slot = 0; slot < left.slots.size(); ++slot) {
    if (left.slots[slot] == right.slots[slot]) continue;
    const bool significant = flow_.values.is_significant(left.slots[slot]) ||
                             flow_.values.is_significant(right.slots[slot]);
    // Joining with what is already unknown loses nothing more, so such a state is the nearest.
    found.plain += left.slots[slot] == kUnknown ? 0 : 1;
    found.significant += significant ? 1 : 0;
  }
  return found;
}

std::optional<std::size_t> Paths::state_to_join(const std::vector<State>& known,
                                                const State& state) {
  flow_.budget.spend(known.size() / 2);
  for (std::size_t i = 0; i < known.size(); ++i) {
    if (known[i].finish == state.finish && known[i].slots == state.slots) return i;
  }
  if (known.size() < few_states_) return std::nullopt;

  flow_.budget.spend(known.size() * state.slots.size() / 8);
  std::optional<std::size_t> nearest;
  Difference least;
  for (std::size_t i = 0; i < known.size(); ++i) {
    if (known[i].finish != state.finish) continue;
    const Difference found = difference(known[i], state);
    if (nearest && least <= found) continue;
    nearest = i;
    least = found;
  }
  const bool is_full = known.size() >= many_states_ || additions_ > kManyAdditions;
  return least.significant == 0 || is_full ? nearest : std::nullopt;
}

/// Keeps what both paths agree on.
ValueId Paths::join_fields(ValueId left, ValueId right) {
  Value fields = flow_.values[left];
  std::erase_if(fields.members, [&](const Member& field) {
    return flow_.values[right].member(field.key) != field.value;
  });
  return flow_.values.intern(std::move(fields));
}

std::vector<ValueId> Paths::add(std::uint32_t position, State state) {
  flow_.budget.spend(4 + (state.slots.size() / 4) + (4 * state.open_starts.size()));
  std::vector<State>& known = states_[position];
  const std::optional<std::size_t> match = state_to_join(known, state);
  if (!match) {
    ++additions_;
    waiting_.emplace(position, known.size());
    known.push_back(std::move(state));
    return {};
  }
  State& joined = known[*match];
  flow_.budget.spend(joined.open_starts.size());
  bool changed = add_starts(joined.open_starts, state.open_starts);
  std::vector<ValueId> lost;
  for (std::size_t slot = 0; slot < state.slots.size(); ++slot) {
    const ValueId before = joined.slots[slot];
    if (before == state.slots[slot]) continue;
    lost.insert(lost.end(), {before, state.slots[slot]});
    joined.slots[slot] = slot == kFieldsSlot ? join_fields(before, state.slots[slot])
                                             : flow_.values.join(before, state.slots[slot]);
    changed = changed || joined.slots[slot] != before;
  }
  if (changed) waiting_.emplace(position, *match);
  return lost;
}

std::optional<Paths::Next> Paths::take() {
  if (waiting_.empty()) return std::nullopt;
  const auto [position, index] = *waiting_.begin();
  waiting_.erase(waiting_.begin());
  return Next{position, states_[position][index]};
}

}  // namespace launchcheck::dex
