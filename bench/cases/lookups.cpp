#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "bench/cases/cases.h"
#include "bench/lookup/crowd.h"
#include "bench/lookup/workload.h"
#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

/// Builds a workload when a benchmark first needs it, so that a filter skips the work.
using WorkloadSource = std::function<const LookupWorkload&()>;

template <typename Find>
void time_lookups(benchmark::State& state, const LookupWorkload& workload, Find find) {
  while (state.KeepRunningBatch(LookupWorkload::kQueries)) {
    for (const std::uint32_t query : workload.order) benchmark::DoNotOptimize(find(query));
  }
  state.SetItemsProcessed(state.iterations());
}

void time_engine(benchmark::State& state, const LookupWorkload& workload, Sought sought,
                 Lookup lookup) {
  const Device& device = workload.device;
  const LookupQuery* queries = workload.queries.data();
  if (sought == Sought::task) {
    time_lookups(state, workload,
                 [&](std::size_t i) { return device.find_task(queries[i], lookup).top; });
  } else {
    time_lookups(state, workload,
                 [&](std::size_t i) { return device.find_activity(queries[i], lookup); });
  }
}

void time_baseline(benchmark::State& state, const LookupWorkload& workload, Sought sought) {
  const baseline::Display& display = workload.display;
  const baseline::Record* records = workload.records.data();
  time_lookups(state, workload, [&](std::size_t i) {
    return sought == Sought::task ? display.find_task(records[i])
                                  : display.find_activity(records[i]);
  });
}

/// `rest` is the name's "CASE/TASKS".
void register_implementations(Sought sought, const std::string& rest,
                              const WorkloadSource& source) {
  const auto add = [&](const char* implementation, auto time) {
    const char* function = sought == Sought::task ? "find_task" : "find_activity";
    const std::string name = fmt::format("{}/{}/{}", function, implementation, rest);
    benchmark::RegisterBenchmark(name.c_str(),
                                 [=, agreed = false](benchmark::State& state) mutable {
                                   agreed = agreed || source().implementations_agree(sought);
                                   if (!agreed) {
                                     return state.SkipWithError("the implementations disagree");
                                   }
                                   time(state, source());
                                 });
  };
  add("index",
      [=](auto& state, auto& workload) { time_engine(state, workload, sought, Lookup::index); });
  add("scan",
      [=](auto& state, auto& workload) { time_engine(state, workload, sought, Lookup::scan); });
  add("baseline", [=](auto& state, auto& workload) { time_baseline(state, workload, sought); });
}

struct CrowdWorkload {
  CrowdWorkload(std::size_t tasks, LookupCase kind)
      : crowd(tasks, Lookup::index), workload(crowd.device(), crowd.activities(kind)) {}

  Crowd crowd;
  LookupWorkload workload;
};

WorkloadSource crowd_source(std::size_t tasks, LookupCase kind) {
  auto built = std::make_shared<std::unique_ptr<CrowdWorkload>>();
  return [=]() -> const LookupWorkload& {
    if (*built == nullptr) *built = std::make_unique<CrowdWorkload>(tasks, kind);
    return (*built)->workload;
  };
}

const char* name_of(LookupCase kind) {
  if (kind == LookupCase::hit) return "hit";
  return kind == LookupCase::affinity ? "affinity" : "miss";
}

LookupCase case_of(const Device& device, Sought sought, ComponentId activity) {
  const LookupQuery query = device.query_for({activity, Flag::new_task});
  if (sought == Sought::activity) {
    return device.find_activity(query, Lookup::scan) ? LookupCase::hit : LookupCase::miss;
  }
  const TaskMatch match = device.find_task(query, Lookup::scan);
  if (!match.top) return LookupCase::miss;
  return match.by_affinity ? LookupCase::affinity : LookupCase::hit;
}

/// A scenario and the device that its steps leave.
struct PlayedScenario {
  explicit PlayedScenario(const Scenario& scenario)
      : declared(scenario.declared),
        device(declared.catalog, Release(scenario.levels.back()), declared.settings) {
    for (std::size_t i = 0; i < scenario.steps.size(); ++i) {
      if (device.apply(scenario.steps[i]).status == StepStatus::played) continue;
      throw InputError(
          {scenario.location.file, scenario.step_lines.at(i)},
          fmt::format("this step cannot be played on API {}", number(scenario.levels.back())));
    }
  }

  Declarations declared;
  Device device;
};

}  // namespace

void register_lookup_benchmarks() {
  for (const LookupCase kind : {LookupCase::hit, LookupCase::affinity, LookupCase::miss}) {
    for (const std::size_t tasks : kCrowdSizes) {
      const WorkloadSource source = crowd_source(tasks, kind);
      const std::string rest = fmt::format("{}/{}", name_of(kind), tasks);
      register_implementations(Sought::task, rest, source);
      if (kind != LookupCase::affinity) register_implementations(Sought::activity, rest, source);
    }
  }
}

void register_lookup_benchmarks(const Scenario& scenario) {
  const auto played = std::make_shared<PlayedScenario>(scenario);
  const Device& device = played->device;
  for (const Sought sought : {Sought::task, Sought::activity}) {
    std::map<LookupCase, std::vector<ComponentId>> by_case;
    for (std::size_t i = kBuiltInActivities; i < device.catalog().activities.size(); ++i) {
      by_case[case_of(device, sought, ComponentId(i))].emplace_back(i);
    }
    for (const auto& [kind, activities] : by_case) {
      const auto workload = std::make_shared<LookupWorkload>(device, activities);
      register_implementations(sought,
                               fmt::format("{}/{}", name_of(kind), device.task_order().size()),
                               [played, workload]() -> const LookupWorkload& { return *workload; });
    }
  }
}

}  // namespace launchcheck
