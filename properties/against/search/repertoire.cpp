#include "properties/against/search/repertoire.h"

namespace launchcheck {

bool Repertoire::learn_from(const Scenario& scenario, const Playback& playback) {
  const std::size_t played = playback.seen.size();
  if (playback.booted) accepted_ |= ingredients_of(scenario.declared);
  for (std::size_t i = 0; i < played; ++i) accepted_ |= ingredients_of(scenario.steps[i]);
  if (playback.status != StepStatus::unsupported) return false;

  const Ingredients before = banned_;
  if (!playback.booted) {
    blame(ingredients_of(scenario.declared));
    return banned_ != before;
  }
  const Step& step = scenario.steps[played];
  const Ingredients refused = ingredients_of(step);
  if (is_part_of(refused, accepted_) && step.kind != StepKind::start) {
    banned_ |= ingredients_of(Features{.steps = {step.kind}});
  }
  blame(refused);
  return banned_ != before;
}

void Repertoire::blame(const Ingredients& refused) {
  constexpr int kStrikesToBan = 3;
  Ingredients suspects = refused & ~accepted_;
  const bool is_certain = suspects.count() == 1;
  // Most starts have some flag or key, and a system is far likelier to lack that than to lack
  // starts.
  if (!is_certain) suspects &= ~ingredients_of(Features{.steps = {StepKind::start}});
  for (std::size_t i = 0; i < suspects.size(); ++i) {
    if (suspects[i] && (is_certain || ++strikes_.at(i) >= kStrikesToBan)) {
      banned_.set(i);
      return;
    }
  }
}

}  // namespace launchcheck
