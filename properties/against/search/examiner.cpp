#include "properties/against/search/examiner.h"

#include <algorithm>

namespace launchcheck {

Scenario beginning_of(Scenario scenario, std::size_t steps) {
  scenario.steps.resize(steps);
  return scenario;
}

Examiner::Examiner(Subject& subject, const AgainstSearch& search, const SearchOptions& options,
                   AgainstResult& result)
    : subject_(&subject),
      options_(&options),
      result_(&result),
      release_(options.levels.front()),
      repertoire_(search.features) {
  result.features = search.features;
}

Playback Examiner::play(const Script& script) {
  Playback playback = play_back(script, *subject_, release_, strictness());
  result_->report.steps += playback.seen.size();
  if (repertoire_.learn_from(script.scenario, playback)) result_->features = repertoire_.features();
  if (playback.status != StepStatus::played) result_->last_refusal = subject_->refusal();

  if (playback.fault && playback.fault->kind() != SubjectFault::Kind::interrupted) {
    const auto is_alike = [&](const Breakdown& known) {
      return known.fault.kind() == playback.fault->kind();
    };
    if (std::ranges::none_of(result_->breakdowns, is_alike)) {
      const std::size_t steps = playback.booted ? playback.seen.size() + 1 : 0;
      result_->breakdowns.push_back({beginning_of(script.scenario, steps), *playback.fault});
    }
  }
  return playback;
}

bool Examiner::repeats(const Script& script, const Playback& first) {
  const Playback second = play(script);
  const auto [one, other] = std::ranges::mismatch(first.seen, second.seen);
  if (one == first.seen.end()) return true;
  const auto steps = static_cast<std::size_t>(one - first.seen.begin()) + 1;
  if (!second.fault &&
      (!result_->inconsistency || steps < result_->inconsistency->scenario.steps.size())) {
    result_->inconsistency = {beginning_of(script.scenario, steps), *one,
                              other == second.seen.end() ? std::nullopt : std::optional(*other)};
  }
  return false;
}

std::chrono::duration<double> Examiner::elapsed() const {
  return std::chrono::steady_clock::now() - began_;
}

bool Examiner::is_interrupted() const { return options_->stop != nullptr && *options_->stop; }

bool Examiner::may_shrink() const {
  constexpr std::chrono::seconds kGrace{10};
  const bool late = options_->time && elapsed() > *options_->time + kGrace;
  return !late && !is_interrupted() && !subject_->is_lost();
}

}  // namespace launchcheck
