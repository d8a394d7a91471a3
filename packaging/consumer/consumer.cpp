#include <launchcheck/launchcheck.h>

#include <iostream>

// The platform's invariants hold, and a false one is broken and shrunk to a scenario that replays.
int main() {
  const launchcheck::CheckResult platform = launchcheck::check_builtin({}, {"34", 1, 20});
  const launchcheck::CheckResult own = launchcheck::check_invariant(
      "nothing-is-reused",
      [](const launchcheck::Transition& step) { return step.new_intents.empty(); });
  std::cout << platform << own;
  const bool as_expected = platform.passed() && platform.steps > 0 && !own.passed() &&
                           launchcheck::run_scenarios(own.counterexamples[0].scenario).passed();
  return as_expected ? 0 : 1;
}
