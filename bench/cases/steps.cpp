// What whole steps cost on a crowded device, with the index and without.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <chrono>
#include <cstdint>
#include <vector>

#include "bench/cases/cases.h"
#include "bench/lookup/crowd.h"

namespace launchcheck {
namespace {

/// Starts and finishes are timed a few at a time, so that reading the clock adds little and the
/// number of tasks stays near the one in the name.
constexpr int kStepsPerReading = 4;

enum class Timed : std::uint8_t { starts, finishes };

/// Starts of the crowd's activities, round and round.
class StartRota {
 public:
  StartRota(Crowd& crowd, LookupCase kind, Flags flags)
      : device_(crowd.device()),
        activities_(crowd.activities(kind)),
        step_(start_step({}, flags)) {}

  const Outcome& start_next() {
    step_.start.intent.component = activities_[next_];
    if (++next_ == activities_.size()) next_ = 0;
    return device_.apply(step_);
  }

 private:
  Device& device_;
  const std::vector<ComponentId>& activities_;
  Step step_;
  std::size_t next_ = 0;
};

void expect_size(benchmark::State& state, Crowd& crowd, std::size_t tasks) {
  if (crowd.device().task_order().size() != tasks + 1) {
    state.SkipWithError("the crowd changed size");
  }
  state.SetItemsProcessed(state.iterations());
}

void time_new_tasks(benchmark::State& state, std::size_t tasks, Lookup lookup, Timed timed) {
  using Clock = std::chrono::steady_clock;
  Crowd crowd(tasks, lookup);
  StartRota rota(crowd, LookupCase::miss, Flag::new_task);
  const Step finish{.kind = StepKind::finish};
  while (state.KeepRunningBatch(kStepsPerReading)) {
    const Clock::time_point before = Clock::now();
    for (int i = 0; i < kStepsPerReading; ++i) rota.start_next();
    const Clock::time_point between = Clock::now();
    for (int i = 0; i < kStepsPerReading; ++i) crowd.device().apply(finish);
    const auto spent = timed == Timed::starts ? between - before : Clock::now() - between;
    state.SetIterationTime(std::chrono::duration<double>(spent).count());
  }
  expect_size(state, crowd, tasks);
}

/// MULTIPLE_TASK skips the lookup, so all that the index does here is be kept.
void time_upkeep(benchmark::State& state, std::size_t tasks, Lookup lookup) {
  Crowd crowd(tasks, lookup);
  StartRota rota(crowd, LookupCase::miss, Flag::new_task | Flag::multiple_task);
  const Step finish{.kind = StepKind::finish};
  while (state.KeepRunningBatch(2)) {
    rota.start_next();
    crowd.device().apply(finish);
  }
  expect_size(state, crowd, tasks);
}

/// Always the task at the very back.
void time_moves_to_front(benchmark::State& state, std::size_t tasks, Lookup lookup) {
  Crowd crowd(tasks, lookup);
  StartRota rota(crowd, LookupCase::hit, Flag::new_task);
  while (state.KeepRunning()) {
    if (rota.start_next().result != StartResult::task_to_front) {
      state.SkipWithError("nothing moved");
    }
  }
  expect_size(state, crowd, tasks);
}

void time_copies(benchmark::State& state, std::size_t tasks) {
  Crowd crowd(tasks, Lookup::index);
  Device copy = crowd.device();
  while (state.KeepRunning()) benchmark::DoNotOptimize(copy = crowd.device());
  expect_size(state, crowd, tasks);
}

void time_hashes(benchmark::State& state, std::size_t tasks) {
  Crowd crowd(tasks, Lookup::index);
  while (state.KeepRunning()) benchmark::DoNotOptimize(crowd.device().fingerprint());
  expect_size(state, crowd, tasks);
}

}  // namespace

void register_step_benchmarks() {
  using benchmark::RegisterBenchmark;
  for (const std::size_t tasks : kCrowdSizes) {
    for (const Lookup lookup : {Lookup::index, Lookup::scan}) {
      const auto name = [&](const char* step) {
        return fmt::format("{}/{}/{}", step, lookup == Lookup::index ? "index" : "scan", tasks);
      };
      RegisterBenchmark(name("start").c_str(), time_new_tasks, tasks, lookup, Timed::starts)
          ->UseManualTime();
      // The untimed starts take far longer than the finishes, so the run is bounded by a count.
      RegisterBenchmark(name("finish").c_str(), time_new_tasks, tasks, lookup, Timed::finishes)
          ->UseManualTime()
          ->Iterations(20'000);
      RegisterBenchmark(name("move_to_front").c_str(), time_moves_to_front, tasks, lookup);
      RegisterBenchmark(name("upkeep").c_str(), time_upkeep, tasks, lookup);
    }
    RegisterBenchmark(fmt::format("copy/{}", tasks).c_str(), time_copies, tasks);
    RegisterBenchmark(fmt::format("hash/{}", tasks).c_str(), time_hashes, tasks);
  }
}

}  // namespace launchcheck
