// What the checker costs, on the cases that `launchcheck check` generates.
#include <benchmark/benchmark.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "bench/cases/cases.h"
#include "bench/lookup/crowd.h"
#include "properties/exhaustive/exhaustive.h"
#include "properties/exhaustive/state_set.h"
#include "properties/generator/generator.h"
#include "properties/invariants/verdict.h"
#include "properties/runner/case_player.h"
#include "properties/runner/runner.h"
#include "properties/shrink/shrinker.h"

namespace launchcheck {
namespace {

constexpr std::uint64_t kSeed = 1;

/// The cases of a run take turns on the levels.
ApiLevel level_of_case(std::uint64_t index) {
  return supported_levels()[index % supported_levels().size()];
}

Scenario generate_case(Generator& generator, std::uint64_t index, ApiLevel level) {
  SeededChoices choices = choices_for_case(kSeed, level, index);
  generator.begin_case(choices);
  Device device(generator.catalog(), Release(level), generator.settings());
  while (!generator.case_is_over()) device.apply(generator.next_step(choices, device));
  return generator.scenario(level);
}

/// The engine alone, on steps that were generated beforehand.
void time_bare_steps(benchmark::State& state) {
  constexpr std::uint64_t kCases = 1000;
  Generator generator;
  std::vector<Scenario> cases;
  cases.reserve(kCases);
  for (std::uint64_t i = 0; i < kCases; ++i) {
    cases.push_back(generate_case(generator, i, level_of_case(i)));
  }

  Device device(cases.front().declared.catalog, Release(kBenchmarkLevel));
  std::int64_t steps = 0;
  for (std::size_t next = 0; state.KeepRunning(); ++next) {
    const Scenario& scenario = cases[next % kCases];
    device.reboot(scenario.declared.catalog, Release(scenario.levels.front()),
                  scenario.declared.settings);
    for (const Step& step : scenario.steps) device.apply(step);
    steps += std::ssize(scenario.steps);
  }
  state.SetItemsProcessed(steps);
}

void time_checked_steps(benchmark::State& state) {
  CasePlayer player;
  for (std::uint64_t index = 0; state.KeepRunning(); ++index) {
    const ApiLevel level = level_of_case(index);
    SeededChoices choices = choices_for_case(kSeed, level, index);
    player.play(choices, Release(level), [](const Violation&) {});
  }
  state.SetItemsProcessed(static_cast<std::int64_t>(player.counts().steps));
}

void time_jobs(benchmark::State& state, unsigned jobs) {
  std::int64_t steps = 0;
  while (state.KeepRunning()) {
    steps += static_cast<std::int64_t>(
        check_platform({.seed = kSeed, .cases = 2000}, {.jobs = jobs}).steps);
  }
  state.SetItemsProcessed(steps);
}

/// Shrinks generated cases that duplicate a singleInstance activity.
void time_shrinking(benchmark::State& state) {
  constexpr std::size_t kFailures = 10;
  const auto fails = [](const Scenario& scenario) {
    return breaks_invariant(scenario.declared, kBenchmarkLevel, scenario.steps,
                            "single-instance-unique");
  };
  Generator generator;
  std::vector<Scenario> failures;
  for (std::uint64_t index = 0; failures.size() < kFailures; ++index) {
    Scenario scenario = generate_case(generator, index, kBenchmarkLevel);
    if (fails(scenario)) failures.push_back(std::move(scenario));
  }
  for (std::size_t next = 0; state.KeepRunning(); ++next) {
    benchmark::DoNotOptimize(shrink(failures[next % kFailures], fails));
  }
  state.SetItemsProcessed(state.iterations());
}

double bytes_per_visited_state(std::uint64_t states) {
  StateSet visited;
  SeededChoices choices(kSeed);
  const auto word = [&] {
    const std::uint64_t high = choices.below(UINT32_MAX);
    return (high << 32U) | choices.below(UINT32_MAX);
  };
  while (visited.size() < states) visited.insert({word(), word()});
  return static_cast<double>(visited.bytes()) / static_cast<double>(states);
}

void time_exhaustive_search(benchmark::State& state) {
  std::uint64_t states = 0;
  while (state.KeepRunning()) {
    const Report report = check_exhaustively({.depth = 3}, {.levels = {kBenchmarkLevel}});
    states = report.exhaustive.value_or(ExhaustiveBound{}).states;
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(states));
  state.counters["bytes_per_state"] = bytes_per_visited_state(std::max<std::uint64_t>(states, 1));
}

}  // namespace

void register_checker_benchmarks() {
  benchmark::RegisterBenchmark("step/bare", time_bare_steps);
  benchmark::RegisterBenchmark("step/checked", time_checked_steps);
  for (const unsigned jobs : {1U, 2U}) {
    benchmark::RegisterBenchmark(fmt::format("jobs/{}", jobs).c_str(), time_jobs, jobs)
        ->UseRealTime();
  }
  benchmark::RegisterBenchmark("shrink", time_shrinking);
  benchmark::RegisterBenchmark("exhaustive", time_exhaustive_search)->UseRealTime();
}

}  // namespace launchcheck
