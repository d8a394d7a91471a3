#include "properties/apps/moves/move.h"

namespace launchcheck::apps {

AppInvariantSet all_but(AppInvariantSet spoken_for) {
  AppInvariantSet rest;
  for (const AppInvariantInfo& info : all_app_invariants()) {
    rest.set(info.invariant, !spoken_for.contains(info.invariant));
  }
  return rest;
}

Step tap_step(ComponentId icon) {
  return {.kind = StepKind::tap, .start = {.intent = {.component = icon}}};
}

Step start_step(const Intent& intent, int request) {
  return {.kind = StepKind::start, .start = {.intent = intent, .request = request}};
}

Step shell_step(const Intent& intent) {
  Step step = start_step(intent);
  step.start.from.kind = Caller::Kind::shell;
  return step;
}

}  // namespace launchcheck::apps
