// The yardstick for the checker: the same generator and invariants, driven as RapidCheck's manual
// drives a state machine. Commands are generated on a model, then run on the system under test.
#include <benchmark/benchmark.h>
#include <rapidcheck.h>
#include <rapidcheck/state.h>

#include <cstdint>

#include "bench/cases/cases.h"
#include "properties/generator/generator.h"
#include "properties/invariants/judge.h"

namespace launchcheck {
namespace {

/// RapidCheck draws a length of up to this, which gives sequences about as long as our cases.
constexpr int kLongestSequence = 60;

class RapidCheckDraws final : public ChoiceSource {
  std::uint32_t choose(std::uint32_t bound) override {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::uint32_t>(0, bound));
  }
};

struct Model {
  Generator* generator;
  Device device;
};

struct SystemUnderTest {
  Device device;
  Judge& judge;
};

class PlayStep final : public rc::state::Command<Model, SystemUnderTest> {
 public:
  explicit PlayStep(const Model& model) {
    RapidCheckDraws draws;
    step_ = model.generator->next_step(draws, model.device);
  }

  void apply(Model& model) const override { model.device.apply(step_); }
  void run(const Model& /*model*/, SystemUnderTest& system) const override {
    benchmark::DoNotOptimize(system.judge.play(system.device, step_));
  }

 private:
  Step step_;
};

void time_state_machine(benchmark::State& state) {
  Generator generator;
  Judge judge;
  std::int64_t steps = 0;
  for (std::uint64_t index = 0; state.KeepRunning(); ++index) {
    const ApiLevel level = supported_levels()[index % supported_levels().size()];
    SeededChoices choices = choices_for_case(1, level, index);
    generator.begin_case(choices);
    const Model model{&generator,
                      Device(generator.catalog(), Release(level), generator.settings())};
    const auto commands =
        rc::state::gen::commands(model, rc::state::gen::execOneOfWithArgs<PlayStep>())(
            rc::Random(index), kLongestSequence)
            .value();
    SystemUnderTest system{model.device, judge};
    judge.begin(system.device);
    rc::state::runAll(commands, model, system);
    judge.conclude(system.device);
    steps += std::ssize(commands);
  }
  state.SetItemsProcessed(steps);
}

}  // namespace

void register_state_machine_baseline() {
  benchmark::RegisterBenchmark("step/rc_state", time_state_machine);
}

}  // namespace launchcheck
