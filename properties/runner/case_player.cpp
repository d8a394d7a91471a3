#include "properties/runner/case_player.h"

namespace launchcheck {

PlayCounts& PlayCounts::operator+=(const PlayCounts& other) {
  cases += other.cases;
  steps += other.steps;
  for (std::size_t i = 0; i < reasons.size(); ++i) reasons[i] += other.reasons[i];
  return *this;
}

CasePlayer::CasePlayer(InvariantSet invariants, const Features& features)
    : generator_(features),
      device_(generator_.catalog(), Release(kNewestLevel)),
      judge_(invariants) {}

void CasePlayer::begin(ChoiceSource& choices, const Release& release) {
  generator_.begin_case(choices);
  device_.reboot(generator_.catalog(), release, generator_.settings());
  judge_.begin(device_);
  ++counts_.cases;
}

}  // namespace launchcheck
