#include "properties/generator/generator.h"

#include <array>
#include <vector>

#include "properties/generator/apps/app_generator.h"
#include "properties/generator/steps/mix.h"
#include "properties/generator/steps/step_drawer.h"

namespace launchcheck {
namespace {

constexpr std::size_t kShortestCase = 12;
constexpr std::size_t kLongestCase = 60;
constexpr int kDrawsPerStep = 4;

/// One start, made again and again to reach a limit of the platform.
struct Marathon {
  std::size_t repeats = 0;
  std::uint32_t odds = 0;
};
// Past the weight of a task, the length of Overview, and the number of hidden tasks.
constexpr std::array kMarathons{Marathon{305, 2000}, Marathon{105, 1000}, Marathon{12, 60}};

bool can_be_repeated(const Step& step, const Device& device) {
  const Start& start = step.start;
  const bool caller_exists =
      start.from.kind != Caller::Kind::activity || device.find(start.from.instance) != nullptr;
  return step.kind == StepKind::start && caller_exists && start.options == StartOptions{};
}

}  // namespace

struct Generator::Parts {
  explicit Parts(const Features& allowed)
      : apps(allowed.traits), dealer(allowed), has_marathons(allowed.marathons) {}

  AppGenerator apps;
  MixDealer dealer;
  bool has_marathons;

  StepMix mix;
  std::vector<Step> steps;
  std::size_t length = 0;
  std::size_t repeat_from = 0;
  std::size_t repeats_left = 0;

  void plan_length(ChoiceSource& choices) {
    length = kShortestCase + choices.below(kLongestCase - kShortestCase + 1);
    repeats_left = 0;
    if (!has_marathons) return;
    for (const Marathon& marathon : kMarathons) {
      if (!choices.one_in(marathon.odds)) continue;
      repeat_from = 1 + choices.below(kShortestCase / 2);
      repeats_left = marathon.repeats;
      length += marathon.repeats;
      return;
    }
  }
};

Generator::Generator(const Features& allowed) : parts_(std::make_unique<Parts>(allowed)) {}

Generator::~Generator() = default;

void Generator::begin_case(ChoiceSource& choices) {
  const EnumSet<Trait> needed = parts_->dealer.deal(choices, parts_->mix);
  parts_->apps.install(choices, needed);
  parts_->plan_length(choices);
  parts_->steps.clear();
}

void Generator::begin_case(ChoiceSource& choices, const Catalog& apps, const Settings& settings) {
  parts_->dealer.deal(choices, parts_->mix);
  parts_->apps.adopt(apps, settings);
  parts_->plan_length(choices);
  parts_->steps.clear();
}

const Catalog& Generator::catalog() const { return parts_->apps.catalog(); }

const Settings& Generator::settings() const { return parts_->apps.settings(); }

bool Generator::case_is_over() const { return parts_->steps.size() >= parts_->length; }

const Step& Generator::next_step(ChoiceSource& choices, const Device& device) {
  std::vector<Step>& steps = parts_->steps;
  if (parts_->repeats_left > 0 && steps.size() >= parts_->repeat_from &&
      can_be_repeated(steps.back(), device)) {
    --parts_->repeats_left;
    return steps.emplace_back(steps.back());
  }
  Step& step = steps.emplace_back();
  for (int i = 0; i < kDrawsPerStep; ++i) {
    if (draw_step(choices, parts_->mix, parts_->apps.vocabulary(), device, step)) return step;
    step = {};
  }
  return step = {.kind = StepKind::wait, .duration = Millis{1}};
}

std::span<const Step> Generator::steps() const { return parts_->steps; }

Scenario Generator::scenario(ApiLevel level) const {
  return {.levels = {level},
          .declared = {.catalog = catalog(), .settings = settings()},
          .steps = parts_->steps};
}

SeededChoices choices_for_case(std::uint64_t seed, ApiLevel level, std::uint64_t index) {
  return SeededChoices(seed, (index << 8U) + static_cast<std::uint64_t>(number(level)));
}

}  // namespace launchcheck
