#include "fuzz/launch/mutate.h"

#include <algorithm>
#include <array>
#include <optional>

#include "formats/scenario/printer.h"
#include "formats/text/input_error.h"
#include "fuzz/launch/entry.h"
#include "fuzz/launch/mutate_apps.h"
#include "properties/generator/generator.h"
#include "properties/shrink/draft.h"
#include "properties/shrink/variants.h"
#include "properties/transplant.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::size_t kLongestRun = 8;
constexpr std::size_t kMostSteps = 400;
constexpr std::uint32_t kOddsOfNewCase = 8;

/// Kept for its memory.
Generator& shared_generator() {
  static Generator generator;
  return generator;
}

Scenario new_case(ChoiceSource& choices) {
  Generator& generator = shared_generator();
  const ApiLevel level = choices.pick(fuzzed_levels());
  generator.begin_case(choices);
  Device device(generator.catalog(), Release(level), generator.settings());
  while (!generator.case_is_over()) device.apply(generator.next_step(choices, device));
  return generator.scenario(level);
}

/// Nothing unless it has an activity and a step to build on.
std::optional<Scenario> mutable_entry(std::string_view text) {
  try {
    Scenario scenario = read_entry(text);
    const bool has_activities = scenario.declared.catalog.activities.size() > kBuiltInActivities;
    if (!has_activities || scenario.steps.empty()) return std::nullopt;
    return scenario;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// A scenario whose steps are a draft while it is edited, so that they keep naming the instances
/// that they meant when earlier steps come and go.
class Mutant {
 public:
  Mutant(Scenario scenario, ChoiceSource& choices)
      : scenario_(std::move(scenario)),
        choices_(&choices),
        draft_(drafter().draft_of(scenario_.steps, scenario_.declared.settings)),
        next_tag_(static_cast<std::uint32_t>(draft_.size())) {}

  void mutate() {
    // An edit is listed as often as it should be chosen.
    constexpr std::array kEdits{
        &Mutant::insert_steps, &Mutant::insert_steps, &Mutant::append_steps, &Mutant::append_steps,
        &Mutant::delete_steps, &Mutant::delete_steps, &Mutant::repeat_steps, &Mutant::move_steps,
        &Mutant::change_step,  &Mutant::change_step,  &Mutant::change_step,  &Mutant::change_apps,
        &Mutant::change_apps,  &Mutant::change_apps,  &Mutant::add_to_apps,  &Mutant::change_level};
    (this->*(draft_.empty() ? &Mutant::append_steps : choices_->pick(kEdits)))();
  }

  void splice(const Scenario& donor) {
    const std::size_t first = choices_->below(donor.steps.size());
    const std::size_t last = first + choices_->below(donor.steps.size() - first);
    Draft run;
    for (std::size_t i = first; i <= last; ++i) {
      auto steps = transplant({&donor.steps[i], 1}, donor.declared.catalog, catalog());
      if (!steps) continue;
      // The donor's numbers mean nothing here.
      for_each_named_instance(steps->front(), [](Instance& named, bool) { named.number = 0; });
      run.push_back({steps->front(), next_tag_++});
    }
    draft_.insert(at(choices_->below(draft_.size() + 1)), run.begin(), run.end());
  }

  std::string print() {
    draft_.resize(std::min(draft_.size(), kMostSteps));
    drafter().spell_out(draft_, scenario_.declared.settings, scenario_.steps);
    return print_scenario(scenario_);
  }

 private:
  struct Run {
    Draft::iterator begin;
    Draft::iterator end;
  };

  Catalog& catalog() { return scenario_.declared.catalog; }
  [[nodiscard]] Release release() const { return Release(scenario_.levels.front()); }
  Drafter drafter() { return {catalog(), release()}; }
  Draft::iterator at(std::size_t index) {
    return draft_.begin() + static_cast<std::ptrdiff_t>(index);
  }
  /// From 1 to `most`, and more often short.
  std::size_t any_length(std::size_t most) {
    return 1 + choices_->below(1 + choices_->below(most));
  }
  Run any_run(std::size_t longest) {
    const std::size_t first = choices_->below(draft_.size());
    return {at(first), at(first + any_length(std::min(longest, draft_.size() - first)))};
  }

  /// The generator looks at the device as the steps before `place` leave it.
  void generate_at(std::size_t place, std::size_t count) {
    const Settings& settings = scenario_.declared.settings;
    Draft before(draft_.begin(), at(place));
    std::vector<Step> steps;
    Drafter player = drafter();
    player.spell_out(before, settings, steps);

    Generator& generator = shared_generator();
    generator.begin_case(*choices_, catalog(), settings);
    catalog().names = generator.catalog().names;
    Draft run;
    for (std::size_t i = 0; i < count; ++i) {
      run.push_back(player.extend(generator.next_step(*choices_, player.device()), next_tag_++));
    }
    draft_.insert(at(place), run.begin(), run.end());
  }

  void insert_steps() {
    const std::size_t place = choices_->below(draft_.size() + 1);
    generate_at(place, any_length(kLongestRun));
  }
  void append_steps() { generate_at(draft_.size(), any_length(2 * kLongestRun)); }

  void delete_steps() {
    const Run run = any_run(choices_->one_in(2) ? kLongestRun : draft_.size());
    draft_.erase(run.begin, run.end);
  }

  void repeat_steps() {
    // Now and then past the length of Overview or the weight of a task.
    constexpr std::uint32_t kOddsOfMarathon = 40;
    const Run run = any_run(3);
    const Draft once(run.begin, run.end);
    const std::size_t times = choices_->one_in(kOddsOfMarathon)
                                  ? choices_->below(kMostSteps / once.size())
                                  : any_length(kLongestRun);
    Draft copies;
    for (std::size_t i = 0; i < times; ++i) {
      for (const DraftStep& step : once) copies.push_back({step.step, next_tag_++});
    }
    draft_.insert(run.end, copies.begin(), copies.end());
  }

  void move_steps() {
    const Run run = any_run(kLongestRun);
    const auto place = at(choices_->below(draft_.size() + 1));
    if (place < run.begin) std::rotate(place, run.begin, run.end);
    if (place > run.end) std::rotate(run.begin, run.end, place);
  }

  void change_step() {
    constexpr unsigned kLowestFlagBit = 12;
    constexpr unsigned kFlagBits = 19;
    Step& step = at(choices_->below(draft_.size()))->step;
    Intent& intent = step.start.intent;
    const bool is_start = step.kind == StepKind::start;
    if (is_start && choices_->one_in(2)) {
      const Flags flag(1U << (kLowestFlagBit + choices_->below(kFlagBits)));
      intent.flags.set(flag, !intent.flags.has(flag));
    } else if (is_start && choices_->one_in(3)) {
      intent.component = any_declared(*choices_, catalog());
    } else if (is_start && choices_->one_in(3)) {
      step.start.request = step.start.request == kNoRequest ? 1 : kNoRequest;
    } else if (const auto plainer = plainer_steps(step); !plainer.empty() && choices_->one_in(2)) {
      step = choices_->pick(plainer);
    } else {
      step.settle = !step.settle;
    }
  }

  void change_apps() { change_attribute(*choices_, scenario_.declared); }
  void add_to_apps() {
    add_declaration(*choices_, catalog());
    insert_steps();
  }
  void change_level() { scenario_.levels = {choices_->pick(fuzzed_levels())}; }

  Scenario scenario_;
  ChoiceSource* choices_;
  Draft draft_;
  std::uint32_t next_tag_;
};

}  // namespace

std::string mutate_entry(std::string_view text, std::uint32_t seed) {
  SeededChoices choices(seed);
  std::optional<Scenario> scenario =
      choices.one_in(kOddsOfNewCase) ? std::nullopt : mutable_entry(text);
  if (!scenario) return print_scenario(new_case(choices));
  Mutant mutant(std::move(*scenario), choices);
  for (std::size_t edits = 1 + choices.below(3); edits > 0; --edits) mutant.mutate();
  return mutant.print();
}

std::string splice_entries(std::string_view first, std::string_view second, std::uint32_t seed) {
  SeededChoices choices(seed);
  std::optional<Scenario> host = mutable_entry(first);
  const std::optional<Scenario> donor = mutable_entry(second);
  if (!host || !donor) return mutate_entry(first, seed);
  Mutant mutant(std::move(*host), choices);
  mutant.splice(*donor);
  return mutant.print();
}

}  // namespace launchcheck::fuzz
