#include "properties/apps/rules/stack_bounded.h"

#include <algorithm>

#include "properties/apps/judge/moment.h"

namespace launchcheck::apps {
namespace {

bool repeats(Step one, Step other) {
  for (Step* step : {&one, &other}) step->instance.number = step->start.from.instance.number = 0;
  return one == other && one.kind != StepKind::back;
}

}  // namespace

std::span<const Step> last_round(std::span<const Step> steps, std::size_t shortest) {
  const std::size_t longest = std::min(kLongestRound, steps.size() / kRounds);
  for (std::size_t length = shortest; length <= longest; ++length) {
    const std::span<const Step> rounds = steps.last(kRounds * length);
    if (std::ranges::equal(rounds.subspan(length), rounds.first(rounds.size() - length), repeats)) {
      return steps.last(length);
    }
  }
  return {};
}

std::optional<Violation> growth_by(const CheckedApp& app, std::span<const Step> round) {
  bool from_outside = false;
  ComponentId last;
  ComponentId before_last;
  for (const Step& step : round) {
    const ComponentId target = target_of(app.catalog(), step);
    from_outside = from_outside || step.kind == StepKind::tap ||
                   step.start.from.kind != Caller::Kind::activity;
    if (!app.owns(target)) continue;
    before_last = last;
    last = target;
  }
  if (!last) return std::nullopt;
  if (from_outside) return Violation{Flaw::entry_piles_up, last};
  if (!before_last) return Violation{Flaw::own_kind_piles_up, last, last};
  return Violation{Flaw::cycle_piles_up, last, before_last};
}

std::optional<Violation> StackBounded::judge(const CheckedApp& app,
                                             std::span<const Step> steps) const {
  for (auto round = last_round(steps); !round.empty();
       round = last_round(steps, round.size() + 1)) {
    const bool grew = live_after(steps.size()) > live_after(steps.size() - round.size());
    if (grew) return growth_by(app, round);
  }
  return std::nullopt;
}

}  // namespace launchcheck::apps
