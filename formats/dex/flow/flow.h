// Runs methods on what is known of their arguments, and reports the activities that they start.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <set>
#include <string_view>
#include <vector>

#include "engine/step.h"
#include "formats/dex/flow/body.h"
#include "formats/dex/flow/value.h"

namespace launchcheck::dex {

enum class Finish : std::uint8_t {
  none,
  caller,
  others_too,  ///< `finishAffinity` or `finishAndRemoveTask`.
};

enum class StartKind : std::uint8_t { plain, if_needed, pending_intent };

/// One way in which a start site is reached.
struct FoundStart {
  Site site;
  Site source;  ///< `site`, or if that only passes on its argument, where the intent came from.
  ValueId intent;
  ValueId context = kUnknown;  ///< Or `kHost`, or `kApplication`.
  int request = kNoRequest;
  StartKind kind = StartKind::plain;
  Finish finish = Finish::none;
  bool is_doubtful = false;  ///< The code may well not make it, or not quite like this.

  friend auto operator<=>(const FoundStart&, const FoundStart&) = default;
};

/// One path through a method, or several that have come to be alike.
struct State {
  /// In a `Summary`: the result, the fields, and then what became of each of `mutable_inputs`.
  /// While the method runs, its registers follow.
  std::vector<ValueId> slots;
  Finish finish = Finish::none;
  /// Starts that a `finish()` may yet follow, sorted. They have no effect on what happens next, so
  /// paths that differ only in them are one state.
  std::vector<FoundStart> open_starts;
};

inline constexpr std::size_t kResultSlot = 0;
inline constexpr std::size_t kFieldsSlot = 1;
inline constexpr std::size_t kFirstInputSlot = 2;

struct Invocation {
  MethodId method;
  std::vector<ValueId> arguments;  ///< By register. Those left out are unknown.
  /// What this callback has so far put in static fields, and in those of objects that are not
  /// followed, as far as it names a target.
  ValueId fields = kNoFields;

  friend auto operator<=>(const Invocation&, const Invocation&) = default;
};

struct Summary {
  MethodId method;
  std::vector<State> exits;
  std::vector<FoundStart> closed_starts;  ///< Those that are not open at an exit.
  std::vector<const Summary*> callees;
  /// Objects that were handed to code that is not followed, which may call them back.
  std::vector<ValueId> escaped;
  std::vector<MethodId> postponed;      ///< Callees that lay too deep.
  std::vector<Invocation> handed_over;  ///< Calls on an activity other than the host.
  bool depends_on_host = false;
};

class Flow {
 public:
  Flow(const Program& app, const Survey& facts, std::string_view package, std::size_t steps);

  /// Says which class `kHost` has, if that is known. Summaries that depend on the last one end
  /// here.
  void set_host(ClassId host);
  [[nodiscard]] ClassId host() const { return host_; }

  /// Null if the call is too deep or too recursive to follow. Throws `Budget::Exhausted`.
  const Summary* summarize(const Invocation& invocation);

  /// How often it has been run since the host was set.
  [[nodiscard]] std::size_t runs_of(MethodId method) const {
    const auto found = runs_.find(method);
    return found == runs_.end() ? 0 : found->second;
  }

  /// What a callee can change in its caller's sight.
  [[nodiscard]] std::vector<ValueId> mutable_inputs(const Invocation& invocation) const;
  /// Nothing but the type is known of it.
  ValueId unknown_of(ClassId type, Site origin);

  const Program& program;
  const Survey& survey;
  Budget budget;
  Values values;
  ValueId own_package;

 private:
  std::shared_ptr<const Body> body_of(MethodId method);

  ClassId host_;
  std::multimap<Invocation, Summary> for_any_host_;
  std::multimap<Invocation, Summary> for_this_host_;
  std::map<MethodId, std::size_t> runs_;
  std::vector<MethodId> call_stack_;
  std::map<MethodId, std::shared_ptr<const Body>> bodies_;
  std::size_t cached_instructions_ = 0;
};

}  // namespace launchcheck::dex
