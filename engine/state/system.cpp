#include "engine/state/system.h"

#include <utility>

namespace launchcheck {
namespace {

/// `container`, empty but with its memory.
template <typename Container>
Container emptied(Container& container) {
  container.clear();
  return std::move(container);
}

}  // namespace

void System::clear() {
  hierarchy = {emptied(hierarchy.activities), emptied(hierarchy.tasks), emptied(hierarchy.stacks)};
  index.reset(release);
  shared_stacks.clear();
  focus = {};
  lifecycle = {.stopping = emptied(lifecycle.stopping),
               .destroying = emptied(lifecycle.destroying),
               .lingering = emptied(lifecycle.lingering),
               .deliveries = emptied(lifecycle.deliveries)};
  gate = {.pending = emptied(gate.pending)};
  recents = {.by_affinity = emptied(recents.by_affinity),
             .by_component = emptied(recents.by_component)};
  locked_task = {};
  current_user = UserId::owner;
  users.clear();
  processes.clear();
  doomed.clear();
  monitors.clear();
  now = {};
  instance_counts.assign(catalog->activities.size(), 0);
  task_count = launch_count = 0;
  retired_tasks.clear();
}

}  // namespace launchcheck
