#include "properties/exhaustive/universe.h"

#include <algorithm>

#include "properties/generator/steps/step_drawer.h"

namespace launchcheck {

Universe::Universe()
    : words_(catalog_.names),
      mix_{.kinds = {StepKind::tap, StepKind::back, StepKind::home, StepKind::finish,
                     StepKind::recents, StepKind::wait, StepKind::start},
           .flags = {Flag::none, Flag::new_task, Flag::clear_top, Flag::new_task | Flag::clear_task,
                     Flag::new_task | Flag::multiple_task},
           .twists = {Twist::none, Twist::request, Twist::unsettled, Twist::from_app},
           .home_screen = HomeScreen::only_icons} {
  const auto add_activity = [&](AppId app, LaunchMode mode) {
    catalog_.add({.app = app,
                  .name = words_.activities[catalog_.activities.size() - kBuiltInActivities],
                  .task_affinity = catalog_[app].package,
                  .launch_mode = mode,
                  .launcher = mode == LaunchMode::standard});
  };
  const AppId one = catalog_.add(AppInfo{.package = words_.packages[0]});
  for (const LaunchMode mode : {LaunchMode::standard, LaunchMode::single_top,
                                LaunchMode::single_task, LaunchMode::single_instance}) {
    add_activity(one, mode);
  }
  add_activity(catalog_.add(AppInfo{.package = words_.packages[1]}), LaunchMode::standard);
}

std::string_view Universe::description() {
  return "one app with a standard, a singleTop, a singleTask and a singleInstance activity and one "
         "with a standard activity; tap, back, home, finish, recents, a 5 s wait, and any start "
         "with no flag, NEW_TASK, CLEAR_TOP, NEW_TASK|CLEAR_TASK or NEW_TASK|MULTIPLE_TASK; each "
         "step plain or unsettled, and a start also for a result or from an app's context";
}

void Universe::list_steps(const Device& device, std::vector<Step>& steps) const {
  steps.clear();
  EveryChoice choices;
  do {
    Step step;
    if (!draw_step(choices, mix_, words_, device, step)) continue;
    // Other kinds ignore the twists of a start, and so come up several times.
    if (step.kind == StepKind::start || std::ranges::find(steps, step) == steps.end()) {
      steps.push_back(step);
    }
  } while (choices.advance());
}

}  // namespace launchcheck
