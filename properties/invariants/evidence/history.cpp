#include "properties/invariants/evidence/history.h"

#include <algorithm>
#include <chrono>
#include <utility>

namespace launchcheck::invariants {
namespace {

constexpr Millis kBackgroundGrace = std::chrono::seconds(10);
constexpr EnumSet<EventKind> kEndsIdleness{EventKind::created, EventKind::finished,
                                           EventKind::resumed};

bool may_leave_plain_tasks(const Step& step) {
  return step.kind == StepKind::split_screen || step.kind == StepKind::switch_user ||
         (step.kind == StepKind::start && step.start.options != StartOptions{});
}

/// `tap` and `recents` take a second millisecond if they have to press Home first.
bool stops_app_switches(StepKind kind, Millis taken) {
  if (kind == StepKind::tap || kind == StepKind::recents) return taken > Millis{1};
  return kind == StepKind::home || kind == StepKind::stop_app_switches;
}

HomeGuard next_guard(HomeGuard guard, const Step& step, const Device& device, bool any_start) {
  switch (step.kind) {
    case StepKind::home: {
      const ActivityRecord* shown = device.resumed();
      const bool at_home = shown != nullptr && shown->instance.component == kHomeActivity;
      return at_home ? HomeGuard::holding : HomeGuard::none;
    }
    case StepKind::start:
    case StepKind::tap:
    case StepKind::wait:
      return guard != HomeGuard::none && any_start ? HomeGuard::after_another_start : guard;
    default:
      return HomeGuard::none;
  }
}

}  // namespace

LaunchId forwarded_by(const Step& step, const Outcome& outcome, const Hierarchy& before) {
  if (!outcome.caller || !step.start.intent.flags.has(Flag::forward_result)) return LaunchId::none;
  const ActivityRecord* source = record_of(before, outcome.caller);
  return source != nullptr && source->result_to ? source->result_to.launch : LaunchId::none;
}

void History::clear() {
  held.clear();
  settled = plain_tasks = plain = true;
  live_count = 0;
  has_users = long_idle = disturbed = lingering = swiped = monitored = queue_is_stuck = false;
  home_guard = HomeGuard::none;
  switches_stopped_at = {};
  steps.clear();
  intents_owed.clear();
  results_allowed.clear();
  requests.clear();
  duplicated.clear();
  shared.clear();
}

void History::foresee(const Step& step, const Device& device, const Moment& before) {
  const StartOptions& options = step.start.options;
  const Instance calling = has_users ? device.outcome().caller : Instance{};
  const ActivityRecord* caller = calling ? record_of(before.hierarchy, calling) : nullptr;
  const auto of_other_user = [&](const ActivityRecord* activity) {
    return activity != nullptr && activity->user != before.user;
  };
  const bool picks_for_other_user =
      before.picked && before.hierarchy[before.picked].user != before.user;
  const bool replays_for_other_user = step.kind == StepKind::switch_user && !held.empty();
  disturbed |= options.behind || options.user.value_or(before.user) != before.user ||
               of_other_user(caller) || of_other_user(before.subject) ||
               (options.sender && has_users) || replays_for_other_user || picks_for_other_user ||
               (step.kind == StepKind::lock_task && !settled);
  // The system threw half-way through the start.
  disturbed |= device.outcome().exception == Exception::null_pointer;
  has_users |= step.kind == StepKind::switch_user;
  plain &= !disturbed;
}

void History::note(const Step& step, const Device& device, const Moment& before) {
  if (step.kind == StepKind::wait && step.duration > kBackgroundGrace) long_idle = step.settle;
  settled = step.settle;
  swiped |= step.kind == StepKind::swipe;
  monitored |= step.kind == StepKind::monitor && step.blocks;
  const bool unusual = note_activities(device) || may_leave_plain_tasks(step);
  const bool replayed = note_queue(step, device.outcome(), before);
  disturbed |= replayed && before.locked_task;
  note_plainness(device, replayed || unusual);

  const Outcome& outcome = device.outcome();
  const bool admitted = outcome.result && outcome.result != StartResult::switches_canceled;
  home_guard = next_guard(home_guard, step, device, admitted || replayed || outcome.exception);
  if (stops_app_switches(step.kind, device.now() - before.now)) switches_stopped_at = before.now;
}

bool History::note_activities(const Device& device) {
  const Hierarchy& after = device.hierarchy();
  bool restricted = false;
  bool unusual = false;
  for (const Event& event : device.outcome().events) {
    const bool of_home = event.instance.component == kHomeActivity;
    if (event.kind == EventKind::created) {
      ++live_count;
      unusual |= of_home || after[event.record].user != after[after[event.record].task].user;
    } else if (event.kind == EventKind::finished) {
      --live_count;
      disturbed |= (of_home && event.cause == FinishCause::clear_task) ||
                   (restricted && event.cause == FinishCause::clear_top);
    }
    restricted |= event.kind == EventKind::launch_restricted;
    unusual |= event.kind == EventKind::reparented;
    long_idle &= !kEndsIdleness.contains(event.kind);
  }
  return unusual;
}

bool History::note_queue(const Step& step, const Outcome& outcome, const Moment& before) {
  bool replayed = false;
  for (const Event& event : outcome.events) {
    if (event.kind == EventKind::launch_queued) {
      held.push_back({event.launch, step.start, forwarded_by(step, outcome, before.hierarchy),
                      home_guard == HomeGuard::holding});
    } else if (event.kind == EventKind::launch_replayed ||
               event.kind == EventKind::launch_dropped) {
      replayed = true;
      std::erase_if(held, [&](const HeldStart& start) { return start.launch == event.launch; });
    }
  }
  return replayed;
}

void History::note_plainness(const Device& device, bool tasks_in_doubt) {
  const Hierarchy& after = device.hierarchy();
  if (!plain_tasks || tasks_in_doubt) {
    plain_tasks = has_only_plain_tasks(after, device.current_user());
  }
  if (settled) lingering = std::cmp_greater(after.activities.size(), live_count);
  const ActivityRecord* resumed = device.resumed();
  const bool shows_front =
      resumed == nullptr || resumed == front_activity(after, device.current_user());
  plain = plain_tasks && !lingering && !disturbed && shows_front;
}

const HeldStart* History::find_held(LaunchId launch) const {
  const auto found = std::ranges::find(held, launch, &HeldStart::launch);
  return found != held.end() ? &*found : nullptr;
}

}  // namespace launchcheck::invariants
