#include "properties/apps/judge/case_judge.h"

namespace launchcheck::apps {
namespace {

/// Whether `next` begins with the activity that has just arrived starting another and finishing.
bool begins_with_forwarding(std::span<const Step> next, Instance arrival) {
  if (!arrival || next.size() < CaseJudge::kLookahead) return false;
  const auto means_arrival = [&](Instance named) {
    return named.component == arrival.component &&
           (named.number == 0 || named.number == arrival.number);
  };
  const Caller& from = next[0].start.from;
  const bool starts = next[0].kind == StepKind::start && from.kind == Caller::Kind::activity &&
                      (!from.instance || means_arrival(from.instance));
  return starts && !next[0].settle && next[1].kind == StepKind::finish &&
         means_arrival(next[1].instance);
}

}  // namespace

CaseJudge::CaseJudge(const CheckedApp& app, Release release, Settings settings)
    : app_(&app), device_(app.catalog(), release, settings) {}

void CaseJudge::restart(Release release) {
  device_.reboot(app_->catalog(), release, device_.settings());
  progress_ = {};
}

std::vector<Breach> CaseJudge::advance(std::span<const Step> steps, std::size_t count) {
  std::vector<Breach> breaches;
  while (progress_.played < count && !progress_.is_stuck) {
    if (!play_next(steps)) continue;
    for (const Violation& violation : progress_.in_this_turn) {
      breaches.push_back({violation, progress_.played});
    }
    progress_.in_this_turn.clear();
  }
  return breaches;
}

bool CaseJudge::play_next(std::span<const Step> steps) {
  auto& [played, is_stuck, watch, growth, found] = progress_;
  is_stuck = !watch.play(*app_, device_, steps[played], found);
  if (is_stuck) return false;
  growth.note(++played, count_live(*app_, device_));
  if (!device_.settled() || begins_with_forwarding(steps.subspan(played), watch.arrival())) {
    return played == steps.size();
  }
  watch.end_turn(*app_, device_, found);
  if (const auto piled_up = growth.judge(*app_, steps.first(played))) found.push_back(*piled_up);
  return true;
}

}  // namespace launchcheck::apps
