#include "bench/lookup/crowd.h"

#include <fmt/core.h>

#include <string>

namespace launchcheck {
namespace {

constexpr std::size_t kTasksPerApp = 4;

}  // namespace

Crowd::Crowd(std::size_t tasks, Lookup lookup) : device_(catalog_, Release(kBenchmarkLevel)) {
  AppId app;
  for (std::size_t task = 0; task < tasks; ++task) {
    const std::string package = fmt::format("com.example.app{}", task / kTasksPerApp);
    if (task % kTasksPerApp == 0) {
      app = catalog_.add(AppInfo{.package = catalog_.names.intern(package)});
    }
    const auto add = [&](const char* name, const char* affinity) {
      return catalog_.add(ActivityInfo{
          .app = app,
          .name = catalog_.names.intern(fmt::format("{}Activity{}", name, task)),
          .task_affinity = catalog_.names.intern(fmt::format("{}.{}{}", package, affinity, task))});
    };
    roots_.push_back(add("Root", "open"));
    siblings_.push_back(add("Sibling", "open"));
    strangers_.push_back(add("Stranger", "closed"));
  }
  // Overview has to list the strangers too, or starting one would destroy the oldest task.
  const auto cap = static_cast<std::uint32_t>((2 * tasks) + 1);
  device_.reboot(catalog_, Release(kBenchmarkLevel), {.overview_cap = cap, .lookup = lookup});
  for (const ComponentId root : roots_) device_.apply(start_step(root, Flag::new_task));
}

const std::vector<ComponentId>& Crowd::activities(LookupCase kind) const {
  if (kind == LookupCase::hit) return roots_;
  return kind == LookupCase::affinity ? siblings_ : strangers_;
}

Step start_step(ComponentId activity, Flags flags) {
  return {.kind = StepKind::start, .start = {.intent = {activity, flags}}};
}

}  // namespace launchcheck
