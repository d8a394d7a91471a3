#include "properties/against/search/case_picker.h"

#include <utility>

namespace launchcheck {
namespace {

constexpr int kCandidatesPerCase = 6;
/// Booting a system costs about as much as this many steps.
constexpr double kStepsPerBoot = 10;
/// How much more a reason counts than a new combination of known ones.
constexpr double kWeightOfAReason = 20;

std::uint64_t combination_key(const ReasonSet& reasons) {
  constexpr std::uint64_t kFnvPrime = 0x100'0000'01b3;
  std::uint64_t key = 0;
  reasons.for_each(
      [&](Reason reason) { key = (key + static_cast<std::uint64_t>(reason) + 1) * kFnvPrime; });
  return key;
}

}  // namespace

CasePicker::CasePicker(std::uint64_t seed, Release release, const Features& features)
    : seed_(seed),
      release_(release),
      allowed_(ingredients_of(features)),
      generator_(std::make_unique<Generator>(features)),
      device_(generator_->catalog(), release),
      reached_(all_reasons().size()),
      tried_(reached_) {}

void CasePicker::restrict_to(const Features& features) {
  auto narrower = std::make_unique<Generator>(features);
  device_.reboot(narrower->catalog(), release_);
  generator_ = std::move(narrower);
  allowed_ = ingredients_of(features);
}

Script CasePicker::next() {
  Scenario best;
  double best_worth = -1;
  for (int i = 0; i < kCandidatesPerCase; ++i) {
    const Candidate candidate = generate();
    const double worth = candidate.novelty / (static_cast<double>(candidate.steps) + kStepsPerBoot);
    if (worth <= best_worth) continue;
    best_worth = worth;
    best = generator_->scenario(release_.level());
    best.steps.resize(candidate.steps);
  }
  return script_of(std::move(best), release_);
}

void CasePicker::note(const Script& script, const Playback& playback) {
  const std::size_t played = playback.seen.size();
  const std::size_t tried = playback.status == StepStatus::played ? played : script.reasons.size();
  for (std::size_t i = 0; i < tried; ++i) {
    ++tried_together_[combination_key(script.reasons[i])];
    script.reasons[i].for_each([&](Reason reason) {
      ++tried_[static_cast<std::size_t>(reason)];
      if (i < played) ++reached_[static_cast<std::size_t>(reason)];
    });
  }
}

CasePicker::Candidate CasePicker::generate() {
  SeededChoices choices(seed_, stream_++);
  generator_->begin_case(choices);
  device_.reboot(generator_->catalog(), release_, generator_->settings());
  Candidate candidate;
  ReasonSet counted;
  while (!generator_->case_is_over()) {
    const Step& step = generator_->next_step(choices, device_);
    device_.apply(step);
    if (!is_part_of(ingredients_of(step), allowed_) || !is_comparable(device_, step)) break;
    ++candidate.steps;
    candidate.novelty += novelty_of(device_.outcome().reasons, counted);
  }
  return candidate;
}

double CasePicker::novelty_of(const ReasonSet& reasons, ReasonSet& counted) const {
  const auto rarity = [](std::uint64_t count) { return 1 / (1 + static_cast<double>(count)); };
  const auto together = tried_together_.find(combination_key(reasons));
  double novelty = rarity(together == tried_together_.end() ? 0 : together->second);
  reasons.for_each([&](Reason reason) {
    if (counted.contains(reason)) return;
    counted.insert(reason);
    novelty += kWeightOfAReason * rarity(tried_[static_cast<std::size_t>(reason)]);
  });
  return novelty;
}

}  // namespace launchcheck
