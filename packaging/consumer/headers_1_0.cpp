// Uses all that the headers of release 1.0 declare. A later release must still compile and link it.
#include <launchcheck/launchcheck.h>
#include <launchcheck/transition.h>

#include <ostream>

namespace lc = launchcheck;

// Designated initialisers hold both the members' names and their order.
lc::Transition transition_of_1_0(lc::Mode mode) {
  const lc::Activity activity{.package = "com.example",
                              .name = "Main",
                              .instance = 1U,
                              .launch_mode = mode,
                              .affinity = "com.example",
                              .is_home = false};
  const lc::TaskState task{.id = 2U, .affinity = "", .is_home = false, .activities = {activity}};
  const lc::DeviceState state{.user = 0,
                              .tasks = {task},
                              .resumed = activity,
                              .pending = 0U,
                              .settled = task == lc::TaskState{},
                              .locked = activity == lc::Activity{}};
  return {.api = 34,
          .before = state,
          .after = state,
          .kind = "start",
          .target = activity,
          .flags = 0U,
          .request = -1,
          .result = "START_SUCCESS",
          .created = {activity},
          .finished = {activity},
          .new_intents = {activity},
          .results = {lc::DeliveredResult{.receiver = activity, .request = 1, .code = 0}}};
}

void checks_of_1_0(std::ostream& out, const lc::Predicate& holds) {
  for (const lc::Mode mode : {lc::Mode::standard, lc::Mode::single_top, lc::Mode::single_task,
                              lc::Mode::single_instance, lc::Mode::single_instance_per_task}) {
    out << holds(transition_of_1_0(mode));
  }
  const lc::CheckOptions options{.api = "34", .seed = 1U, .cases = 1U};
  const lc::CheckResult result{
      .cases = 1U,
      .steps = 1U,
      .counterexamples = {lc::Counterexample{.invariant = "", .message = "", .scenario = ""}}};
  out << result << result.passed() << lc::run_scenarios("home");
  out << lc::check_invariant("own", holds) << lc::check_invariant("own", holds, options);
  out << lc::check_invariant_on({"app"}, "own", holds)
      << lc::check_invariant_on({"app"}, "own", holds, options);
  out << lc::check_builtin() << lc::check_builtin(lc::builtin_invariants(), options);
}
