#include "properties/against/lockstep/script.h"

#include <utility>

namespace launchcheck {
namespace {

bool front_top_is_resumed(const Device& device) {
  const std::vector<TaskId> order = device.task_order();
  const Hierarchy& hierarchy = device.hierarchy();
  return !order.empty() && hierarchy.top_of(hierarchy[order.front()]) == device.resumed();
}

}  // namespace

bool is_comparable(const Device& device, const Step& step) {
  const Outcome& outcome = device.outcome();
  if (outcome.status != StepStatus::played) return false;
  if (outcome.exception == Exception::null_pointer) return false;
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
