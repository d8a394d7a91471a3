// launchcheck as a library, for any test framework. Bad options, apps and scenarios throw
// `std::runtime_error`. Later releases may add members at the end of a struct.
#pragma once

#include <launchcheck/transition.h>

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace launchcheck::inline v1 {

struct CheckOptions {
  std::string api = "19-";  ///< As `--api` takes it: "29", "23-34".
  std::uint64_t seed = 1;
  std::uint64_t cases = 200;  ///< On each level.
};

struct Counterexample {
  std::string invariant;  ///< Empty for a scenario whose expectation was not met.
  std::string message;
  std::string scenario;  ///< A whole `.launch` file.
};

struct CheckResult {
  std::uint64_t cases = 0;
  std::uint64_t steps = 0;
  std::vector<Counterexample> counterexamples;

  [[nodiscard]] bool passed() const { return counterexamples.empty(); }
};

/// Prints each counterexample, or what was covered if there is none.
std::ostream& operator<<(std::ostream& out, const CheckResult& result);

/// Whether a step was as it should be. It must depend on nothing but its argument, since shrinking
/// plays many variants of a case. It is called on the calling thread alone.
using Predicate = std::function<bool(const Transition&)>;

/// Plays generated steps on generated apps until `holds` is false, and shrinks that case.
CheckResult check_invariant(const std::string& name, const Predicate& holds,
                            const CheckOptions& options = {});

/// The same on your own apps: each path is anything that `launchcheck check` takes. The steps are
/// still any that the platform allows, not only those that the apps' code makes.
CheckResult check_invariant_on(const std::vector<std::string>& apps, const std::string& name,
                               const Predicate& holds, const CheckOptions& options = {});

/// The names of the platform's invariants.
std::vector<std::string> builtin_invariants();

/// What `launchcheck check` does, for the invariants that are named, or with none for all.
CheckResult check_builtin(const std::vector<std::string>& only = {},
                          const CheckOptions& options = {});

/// What `launchcheck run` does, for the text of a `.launch` file. A case is a scenario on a level.
CheckResult run_scenarios(const std::string& text);

}  // namespace launchcheck::inline v1
