#include "properties/against/lockstep/script.h"

#include <algorithm>
#include <utility>

#include "engine/reasons.h"
#include "engine/release/rules.h"

namespace launchcheck {
namespace {

bool front_top_is_resumed(const Device& device) {
  const std::vector<TaskId> order = device.task_order();
  const Hierarchy& hierarchy = device.hierarchy();
  return !order.empty() && hierarchy.top_of(hierarchy[order.front()]) == device.resumed();
}

/// Whether an app that the home screen has just covered was refused a start. Android may still rank
/// its task as visible, for a time that depends on the launcher, and would then allow the start.
bool may_depend_on_stale_rank(const Device& device, const Step& step) {
  const ReasonSet& reasons = device.outcome().reasons;
  if (!device.release().has(Rule::switch_state) ||
      (!reasons.contains(Reason::background_restricted) &&
       !reasons.contains(Reason::background_aborted))) {
    return false;
  }
  const Hierarchy& hierarchy = device.hierarchy();
  const std::vector<TaskId> order = device.task_order();
  if (order.empty() || hierarchy[order.front()].type != ActivityType::home) return false;
  const Instance caller = device.outcome().caller;
  const AppId app = caller ? device.catalog()[caller.component].app : step.start.from.app;
  // The start itself may have put a task between home and the one that was covered.
  for (std::size_t i = 1; i < std::min<std::size_t>(order.size(), 3); ++i) {
    for (const ActivityRecord& activity : hierarchy.top_down(hierarchy[order[i]])) {
      if (activity.app == app && activity.attached) return true;
    }
  }
  return false;
}

}  // namespace

bool is_comparable(const Device& device, const Step& step) {
  const Outcome& outcome = device.outcome();
  if (outcome.status != StepStatus::played) return false;
  if (outcome.exception == Exception::null_pointer) return false;
  if (may_depend_on_stale_rank(device, step)) return false;
  // The Home press on the way to Overview can destroy the very task that was to be picked.
  if (step.kind == StepKind::recents) {
    const ActivityRecord* picked = device.find(step.instance);
    if (picked == nullptr || picked->finishing) return false;
  }
  return !step.settle || front_top_is_resumed(device);
}

Script script_of(Scenario scenario, Release release) {
  Script script{.scenario = std::move(scenario)};
  const Declarations& declared = script.scenario.declared;
  Device device(declared.catalog, release, declared.settings);
  for (const Step& step : script.scenario.steps) {
    device.apply(step);
    if (!is_comparable(device, step)) break;
    script.expected.push_back(observe(device));
    script.reasons.push_back(device.outcome().reasons);
  }
  script.scenario.steps.resize(script.expected.size());
  return script;
}

}  // namespace launchcheck
