#include "properties/apps/moves/player.h"

namespace launchcheck::apps {
namespace {

/// From API 30 `Intent.filterEquals` overlooks the package name that a store adds to the intent.
/// The engine's intents have no package, so it has no rule for this.
constexpr ApiLevel kLastLevelWhereStoreDiffers{29};

/// A document is its own card, and is not expected to lead back into the app.
bool leads_back_from_overview(const Task& task) {
  return task.listing == Listing::listed &&
         !task.intent.flags.has_any(Flag::exclude_from_recents | Flag::new_document);
}

}  // namespace

bool Player::play(const Move& move, Position& position) {
  steps_.resize(position.step_count);
  violations_.clear();
  if (move.approach) {
    if (!apply(*move.approach, position)) return false;
    position.watch.end_turn(stage_->app, position.device, violations_);
  }
  if (!make(move, position) || (!move.stays && !forward(move.branch, position))) return false;
  position.watch.end_turn(stage_->app, position.device, violations_);
  return true;
}

bool Player::can_make(const Move& move, const Device& device) const {
  if (move.guess == Guess::store && device.release().level() > kLastLevelWhereStoreDiffers) {
    return false;
  }
  if (move.actor == Move::Actor::anyone) return true;
  if (device.resumed() == nullptr) return false;
  const ComponentId resumed = device.resumed()->instance.component;
  if (move.actor == Move::Actor::source) return resumed == move.source;
  if (!stage_->app.owns(resumed)) return false;
  if (move.actor == Move::Actor::open_screen) {
    return stage_->cast.may_start_any(resumed) && resumed != move.target();
  }
  return move.step.kind != StepKind::recents || leads_back_from_overview(*front_task(device));
}

bool Player::make(const Move& move, Position& position) {
  if (!can_make(move, position.device)) return false;
  const ActivityRecord* resumed = position.device.resumed();
  const Instance source = resumed == nullptr ? Instance{} : resumed->instance;
  position.silent_on |= move.silent_on;
  if (move.guess != Guess::none) {
    position.assumptions.push_back({move.guess, source.component, move.target()});
  }
  Step step = move.step;
  if (step.kind == StepKind::recents) step.instance = source;
  step.settle = !move.finishes_source;
  if (!apply(step, position) || position.device.outcome().exception) return false;
  return !move.finishes_source || apply({.kind = StepKind::finish, .instance = source}, position);
}

bool Player::forward(std::size_t branch, Position& position) {
  for (int hop = 0; hop < kMostForwardings; ++hop) {
    const ActivityRecord* resumed = position.device.resumed();
    if (resumed == nullptr || resumed->instance != position.watch.arrival()) return true;
    const Move* forwarding = repertoire_->forwarding(resumed->instance.component, branch);
    if (forwarding == nullptr) return true;
    if (!make(*forwarding, position)) return false;
  }
  return false;
}

bool Player::apply(const Step& step, Position& position) {
  steps_.push_back(step);
  position.step_count = steps_.size();
  ++steps_played_;
  return position.watch.play(stage_->app, position.device, step, violations_);
}

}  // namespace launchcheck::apps
