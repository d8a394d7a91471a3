#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "engine/device.h"
#include "properties/invariants/evidence/history.h"
#include "properties/invariants/evidence/launch.h"
#include "properties/invariants/evidence/moment.h"
#include "properties/invariants/ids.h"

namespace launchcheck {

/// One step as an invariant sees it: the device before and after, and the events between.
/// `Outcome::reasons` is the engine's opinion of itself, and no invariant may read it.
struct Trial {
  const Step& step;
  const Outcome& outcome;
  const invariants::Moment& before;
  const Device& device;
  const Hierarchy& after;
  const Catalog& catalog;
  ApiLevel level;
  const ActivityRecord* resumed;     ///< After the step.
  UserId user;                       ///< The current one after the step.
  EnumSet<EventKind> kinds;          ///< Of the step's events.
  const invariants::Launch* launch;  ///< Null unless the step is a plain start.
  invariants::History& history;
  std::optional<Device>& scratch;  ///< For an audit to play on.
  bool settled = true;             ///< After the step.
  bool replayed = false;           ///< Held starts left the queue in this step.
  bool concluding = false;         ///< The case is over, and there is no step.
  bool exhaustive = false;         ///< Nothing may be left to sampling.

  std::vector<Violation>& violations;
  InvariantId invariant{};  ///< The one being judged.

  [[nodiscard]] bool at_least(int api) const { return number(level) >= api; }
  [[nodiscard]] bool at_most(int api) const { return number(level) <= api; }
  /// The plain start of this step, if it went ahead.
  [[nodiscard]] const invariants::Launch* completed_launch() const {
    return launch != nullptr && launch->went_ahead ? launch : nullptr;
  }
  /// The record that an event names, as it is after the step.
  [[nodiscard]] const ActivityRecord& subject_of(const Event& event) const {
    return after[event.record];
  }
  /// What the launch `id` asked for, or null if it is the system's own.
  [[nodiscard]] const Start* start_of(LaunchId id) const;
  [[nodiscard]] bool happened(EventKind kind) const { return kinds.contains(kind); }
  [[nodiscard]] bool finished_by(FinishCause cause, const ActivityRecord& activity) const;
  /// Whether the step has left none of the activities of `earlier` live in it.
  [[nodiscard]] bool emptied(const Task& earlier) const;
  /// Whether a launch reset one task, and then added its activity to another.
  [[nodiscard]] bool reset_fell_through() const;
  /// Whether the step finished an activity that Android took for its task's root, and was not.
  [[nodiscard]] bool finished_false_root() const;
  /// Whether the step's start looks like one that a blocking monitor answered.
  [[nodiscard]] bool may_be_intercepted() const;

  /// Reports a violation. `excuse` makes it a known break, but only where the table of those says
  /// so.
  void fail(std::string_view what, const ActivityRecord* activity = nullptr,
            std::optional<BreakId> excuse = std::nullopt);
  void fail(std::string_view what, const Task& task, std::optional<BreakId> excuse = std::nullopt);
};

}  // namespace launchcheck
