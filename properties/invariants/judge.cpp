#include "properties/invariants/judge.h"

#include <array>
#include <cstddef>
#include <optional>

#include "properties/invariants/evidence/trial.h"

namespace launchcheck {
namespace {

constexpr std::size_t kOccasionCount = static_cast<std::size_t>(Occasion::pinned) + 1;

constexpr OccasionSet occasions_of(EventKind kind) {
  switch (kind) {
    case EventKind::created:
    case EventKind::reparented:
      return {Occasion::arrival};
    case EventKind::finished:
      return {Occasion::ending};
    case EventKind::resumed:
      return {Occasion::showing};
    case EventKind::task_reused:
    case EventKind::intent_addressed:
    case EventKind::new_intent:
      return {Occasion::reuse};
    case EventKind::task_reset:
      return {Occasion::reset};
    case EventKind::result_requested:
    case EventKind::result:
      return {Occasion::request};
    case EventKind::launch_queued:
    case EventKind::launch_replayed:
    case EventKind::launch_dropped:
      return {Occasion::queue};
    default:
      return {};
  }
}

bool is_call(const Step& step) {
  return step.kind == StepKind::start || step.kind == StepKind::tap;
}

OccasionSet occasions_of(const Trial& trial) {
  OccasionSet occasions{Occasion::every_step};
  trial.kinds.for_each([&](EventKind kind) { occasions |= occasions_of(kind); });
  if (is_call(trial.step)) {
    occasions.insert(Occasion::call);
  } else if (trial.step.kind != StepKind::wait) {
    occasions.insert(Occasion::gesture);
  }
  if (trial.completed_launch() != nullptr) occasions.insert(Occasion::plain_launch);
  if (!trial.history.settled) occasions.insert(Occasion::showing);
  if (!trial.history.requests.empty()) occasions.insert(Occasion::request);
  if (!trial.history.held.empty()) occasions.insert(Occasion::queue);
  if (trial.before.locked_task) occasions.insert(Occasion::pinned);
  return occasions;
}

}  // namespace

JudgeCounts::JudgeCounts()
    : preconditions(all_invariants().size()), known_breaks(all_known_breaks().size()) {}

JudgeCounts& JudgeCounts::operator+=(const JudgeCounts& other) {
  for (std::size_t i = 0; i < preconditions.size(); ++i) preconditions[i] += other.preconditions[i];
  for (std::size_t i = 0; i < known_breaks.size(); ++i) known_breaks[i] += other.known_breaks[i];
  return *this;
}

struct Judge::State {
  Trial trial_of(const Device& device, const Step& step, const Outcome& outcome) {
    violations.clear();
    return {.step = step,
            .outcome = outcome,
            .before = before,
            .device = device,
            .after = device.hierarchy(),
            .catalog = device.catalog(),
            .level = device.release().level(),
            .resumed = device.resumed(),
            .user = device.current_user(),
            .launch = nullptr,
            .history = history,
            .scratch = scratch,
            .settled = history.settled,
            .exhaustive = scrutiny == Scrutiny::full,
            .violations = violations};
  }

  InvariantSet due_for(const Trial& trial) const {
    if (scrutiny == Scrutiny::full) return chosen;
    InvariantSet due;
    occasions_of(trial).for_each(
        [&](Occasion occasion) { due |= chosen_on[static_cast<std::size_t>(occasion)]; });
    return due;
  }

  void audit(Trial& trial) {
    audited.for_each([&](InvariantId id) {
      trial.invariant = id;
      const bool held = table[index_of(id)].audit(trial);
      if (held && trial.concluding) ++counts.preconditions[index_of(id)];
    });
  }

  std::span<const Violation> count_known_breaks() {
    for (const Violation& violation : violations) {
      if (violation.known_break) ++counts.known_breaks[index_of(*violation.known_break)];
    }
    return violations;
  }

  std::span<const Invariant> table = all_invariants();
  Scrutiny scrutiny = Scrutiny::incremental;
  InvariantSet chosen;
  InvariantSet audited;
  std::array<InvariantSet, kOccasionCount> chosen_on;
  JudgeCounts counts;

  invariants::History history;
  invariants::Moment before;
  invariants::Launch launch;
  std::optional<Device> scratch;
  std::vector<Violation> violations;
};

Judge::Judge(InvariantSet chosen, Scrutiny scrutiny) : state_(std::make_unique<State>()) {
  state_->scrutiny = scrutiny;
  state_->chosen = chosen;
  chosen.for_each([&](InvariantId id) {
    const Invariant& invariant = info_of(id);
    state_->audited.set(id, invariant.audit != nullptr);
    invariant.occasions.for_each([&](Occasion occasion) {
      state_->chosen_on[static_cast<std::size_t>(occasion)].insert(id);
    });
  });
}

Judge::Judge(Judge&& other) noexcept = default;
Judge& Judge::operator=(Judge&& other) noexcept = default;
Judge::~Judge() = default;

void Judge::begin(const Device& device) {
  state_->history.clear();
  state_->history.live_count = static_cast<std::int64_t>(device.hierarchy().activities.size());
}

void Judge::continue_from(const Judge& other) { state_->history = other.state_->history; }

std::span<const Violation> Judge::play(Device& device, const Step& step) {
  prepare(device, step);
  device.apply(step);
  return review(device, step);
}

void Judge::prepare(const Device& device, const Step& step) {
  state_->before.capture(device, step);
}

std::span<const Violation> Judge::review(const Device& device, const Step& step) {
  State& state = *state_;
  Trial trial = state.trial_of(device, step, device.outcome());
  if (trial.outcome.status != StepStatus::played) return {};
  state.history.foresee(step, device, state.before);
  trial.settled = step.settle;
  for (const Event& event : trial.outcome.events) trial.kinds.insert(event.kind);
  trial.replayed =
      trial.happened(EventKind::launch_replayed) || trial.happened(EventKind::launch_dropped);
  // A tap presses Home first, and so settles what the last step left open.
  const bool starts_at_once =
      step.kind == StepKind::start || (step.kind == StepKind::tap && state.history.settled);
  if (starts_at_once && state.history.plain && !trial.replayed && !trial.may_be_intercepted() &&
      invariants::read_plain_launch(state.before, step, device, state.launch)) {
    trial.launch = &state.launch;
  }
  state.due_for(trial).for_each([&](InvariantId id) {
    trial.invariant = id;
    state.counts.preconditions[index_of(id)] += state.table[index_of(id)].check(trial) ? 1 : 0;
  });
  state.history.note(step, device, state.before);
  if (state.scrutiny == Scrutiny::full) state.audit(trial);
  return state.count_known_breaks();
}

std::span<const Violation> Judge::conclude(const Device& device) {
  static constexpr Step kNoStep{.kind = StepKind::wait};
  const Outcome no_outcome;
  Trial trial = state_->trial_of(device, kNoStep, no_outcome);
  trial.concluding = true;
  state_->audit(trial);
  return state_->count_known_breaks();
}

std::uint64_t Judge::history_hash(const Device& /*device*/) const {
  constexpr std::uint64_t kMultiplier = 0x100'0000'01b3;
  const invariants::History& history = state_->history;
  std::uint64_t hash = (static_cast<std::uint64_t>(history.home_guard) * 2) + history.long_idle;
  hash = (hash * 2) + history.disturbed;
  for (const invariants::HeldStart& held : history.held) {
    hash = (hash * kMultiplier) + 1 + held.after_home;
  }
  for (const invariants::OpenRequest& request : history.requests) {
    if (request.excuse) hash = (hash * kMultiplier) + 3 + index_of(*request.excuse);
  }
  return hash;
}

const JudgeCounts& Judge::counts() const { return state_->counts; }

}  // namespace launchcheck
