#include "properties/against/lockstep/visible_invariants.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <vector>

#include "properties/invariants/ids.h"

namespace launchcheck {
namespace visible {
namespace {

using TaskContents = std::vector<Instance>;

constexpr std::chrono::seconds kAppSwitchDelay{5};

/// In order, so that instances of one component are neighbours.
std::vector<Instance> live_in(const Observation& seen) {
  std::vector<Instance> live;
  for (const TaskContents& task : seen.tasks) live.insert(live.end(), task.begin(), task.end());
  std::ranges::sort(live);
  return live;
}

bool is_live(Instance instance, const Observation& seen) {
  return std::ranges::any_of(seen.tasks, [&](const TaskContents& task) {
    return std::ranges::find(task, instance) != task.end();
  });
}

const Observation& latest(const Sightings& sightings) { return sightings.seen.back(); }

const Observation& previous(const Sightings& sightings) {
  static const Observation kBooted{.tasks = TaskList(1), .resumed = {kHomeActivity}};
  return sightings.seen.size() < 2 ? kBooted : sightings.seen[sightings.seen.size() - 2];
}

LaunchMode mode_of(Instance instance, const Sightings& sightings) {
  return (*sightings.catalog)[instance.component].launch_mode;
}

bool any_task(const Sightings& sightings, auto test) {
  return std::ranges::any_of(latest(sightings).tasks, test);
}

bool has_new_top(const TaskContents& task, const Sightings& sightings) {
  return !task.empty() && !is_live(task.back(), previous(sightings));
}

bool lists_an_instance_twice(const Sightings& sightings) {
  const std::vector<Instance> live = live_in(latest(sightings));
  return std::ranges::adjacent_find(live) != live.end();
}

bool top_is_not_resumed(const Sightings& sightings) {
  const Observation& seen = latest(sightings);
  if (seen.tasks.empty()) return true;
  return seen.resumed != (seen.tasks[0].empty() ? Instance{kHomeActivity} : seen.tasks[0].back());
}

bool reuses_a_finished_activity(const Sightings& sightings) {
  // Another user's activities are out of sight without having finished.
  if (std::ranges::count(sightings.steps, StepKind::switch_user, &Step::kind) > 0) return false;
  std::vector<Instance> used = live_in(latest(sightings));
  for (const Event& event : latest(sightings).events) {
    if (event.kind == EventKind::new_intent) used.push_back(event.instance);
  }
  return std::ranges::any_of(used, [&](Instance instance) {
    return !is_live(instance, previous(sightings)) &&
           std::ranges::any_of(sightings.seen.first(sightings.seen.size() - 1),
                               [&](const Observation& seen) { return is_live(instance, seen); });
  });
}

template <LaunchMode Mode>
bool has_two_instances(const Sightings& sightings) {
  const std::vector<Instance> live = live_in(latest(sightings));
  const auto rivals = [&](Instance one, Instance other) {
    return one != other && one.component == other.component && mode_of(one, sightings) == Mode;
  };
  return std::ranges::adjacent_find(live, rivals) != live.end();
}

bool single_instance_has_company(const Sightings& sightings) {
  return any_task(sightings, [&](const TaskContents& task) {
    return task.size() > 1 && std::ranges::any_of(task, [&](Instance instance) {
             return mode_of(instance, sightings) == LaunchMode::single_instance;
           });
  });
}

bool doubles_a_single_top(const Sightings& sightings) {
  const bool asked = sightings.steps.back().start.intent.flags.has(Flag::single_top);
  return any_task(sightings, [&](const TaskContents& task) {
    return task.size() > 1 && has_new_top(task, sightings) &&
           task.back().component == task[task.size() - 2].component &&
           (asked || mode_of(task.back(), sightings) == LaunchMode::single_top);
  });
}

bool clear_task_leaves_more(const Sightings& sightings) {
  return sightings.steps.back().start.intent.flags.has(Flag::new_task | Flag::clear_task) &&
         any_task(sightings, [&](const TaskContents& task) {
           return task.size() > 1 && has_new_top(task, sightings);
         });
}

bool refusal_changes_tasks(const Sightings& sightings) {
  return latest(sightings).exception && latest(sightings).tasks != previous(sightings).tasks;
}

bool queue_stays(const Sightings& sightings) {
  const Step& step = sightings.steps.back();
  return step.kind == StepKind::wait && step.duration >= kAppSwitchDelay &&
         latest(sightings).pending > 0;
}

}  // namespace
}  // namespace visible

std::span<const VisibleInvariant> visible_invariants() {
  using namespace visible;
  using enum InvariantId;
  static constexpr auto kTable = std::to_array<VisibleInvariant>({
      {well_formed, "one instance in two places", lists_an_instance_twice},
      {top_is_resumed, "a front task whose top is not resumed", top_is_not_resumed},
      {no_finishing_reuse, "reused an activity that had finished", reuses_a_finished_activity},
      {single_instance_unique, "two instances of a singleInstance activity",
       has_two_instances<LaunchMode::single_instance>},
      {single_instance_alone, "a singleInstance activity that shares its task",
       single_instance_has_company},
      {single_task_unique, "two instances of a singleTask activity",
       has_two_instances<LaunchMode::single_task>},
      {single_top_not_doubled, "put a singleTop activity on top of itself", doubles_a_single_top},
      {clear_task_leaves_one, "left activities in a task that CLEAR_TASK was to empty",
       clear_task_leaves_more},
      {refusal_changes_nothing, "changed its tasks for a start that it refused",
       refusal_changes_tasks},
      {pending_drains, "launches still pending after the app-switch delay", queue_stays},
  });
  return kTable;
}

}  // namespace launchcheck
