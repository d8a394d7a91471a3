#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <vector>

#include "formats/dex/flow/flow.h"

namespace launchcheck::dex {

/// The states that have reached each place where a method's paths meet, and those still to be run.
///
/// States are kept apart so that one branch's class is never paired with another's flags. Only when
/// a place has many are the most alike joined, which makes what they differ in unknown.
class Paths {
 public:
  struct Next {
    std::uint32_t position = 0;
    State state;
  };

  Paths(Flow& flow, MethodId method);

  /// Returns the objects that a join has lost track of.
  std::vector<ValueId> add(std::uint32_t position, State state);
  /// Earliest first, which finishes branches before going on from where they meet.
  std::optional<Next> take();
  [[nodiscard]] const std::vector<State>& at(std::uint32_t position) { return states_[position]; }

 private:
  struct Difference {
    std::size_t significant = 0;
    std::size_t plain = 0;

    friend auto operator<=>(const Difference&, const Difference&) = default;
  };

  [[nodiscard]] Difference difference(const State& left, const State& right) const;
  ValueId join_fields(ValueId left, ValueId right);
  std::optional<std::size_t> state_to_join(const std::vector<State>& known, const State& state);

  Flow& flow_;
  std::size_t few_states_ = 1;   ///< From here on, states that differ only in numbers are joined.
  std::size_t many_states_ = 2;  ///< From here on, any are.
  std::map<std::uint32_t, std::vector<State>> states_;
  std::set<std::pair<std::uint32_t, std::size_t>> waiting_;
  std::size_t additions_ = 0;
};

/// Adds `more` to `starts`, both sorted, and says whether that changed it.
bool add_starts(std::vector<FoundStart>& starts, const std::vector<FoundStart>& more);

}  // namespace launchcheck::dex
