// What the invariants remember from earlier steps of a case.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engine/device.h"
#include "properties/invariants/evidence/moment.h"
#include "properties/invariants/invariant.h"

namespace launchcheck::invariants {

/// A start that waits in the pending queue.
struct HeldStart {
  LaunchId launch = LaunchId::none;
  Start start;
  LaunchId forwards = LaunchId::none;  ///< The request whose result link it took over.
  bool after_home = false;             ///< `home-holds` held it to stay behind.
};

/// An intent or a result that an activity has yet to get.
struct Debt {
  LaunchId launch = LaunchId::none;
  Instance creditor;
  int request = kNoRequest;
};

struct OpenRequest {
  LaunchId launch = LaunchId::none;
  Token requester;
  std::optional<int> code;        ///< Set once no activity is left to answer: what is due.
  std::optional<BreakId> excuse;  ///< Why it may never come.
};

/// The request whose result link the step's start takes over from its caller, if any.
LaunchId forwarded_by(const Step& step, const Outcome& outcome, const Hierarchy& before);

/// How far the five seconds after Home have come.
enum class HomeGuard : std::uint8_t { none, holding, after_another_start };

struct History {
  /// Keeps the memory.
  void clear();
  /// Notes what the step itself does to `plain`, before any invariant judges it.
  void foresee(const Step& step, const Device& device, const Moment& before);
  /// Brings the first group up to date, once every invariant has judged the step.
  void note(const Step& step, const Device& device, const Moment& before);
  [[nodiscard]] const HeldStart* find_held(LaunchId launch) const;

  std::vector<HeldStart> held;  ///< Oldest first.
  bool settled = true;
  bool plain_tasks = true;  ///< Whether the device `has_only_plain_tasks`.
  bool lingering = false;   ///< A finishing activity has outlasted the settling of the device.
  /// A step has rearranged tasks out of sight, after which focus and order need not agree.
  bool disturbed = false;
  /// The tasks are plain, nothing lingers or was disturbed, and only the front activity is resumed.
  bool plain = true;
  bool has_users = false;       ///< The user has been switched.
  bool swiped = false;          ///< A process may be waiting to be killed.
  std::int64_t live_count = 0;  ///< Activities created, less those finished.
  bool long_idle = false;       ///< No activity came, went or resumed in the last ten seconds.
  bool monitored = false;  ///< An ActivityMonitor may end a start before the system hears of it.
  HomeGuard home_guard = HomeGuard::none;
  Millis switches_stopped_at{0};

  // Each of these is kept by one invariant.
  bool queue_is_stuck = false;
  std::vector<Step> steps;
  std::vector<Debt> intents_owed;
  std::vector<Debt> results_allowed;
  std::vector<OpenRequest> requests;
  std::vector<ComponentId> duplicated;  ///< Met with two instances, which an audit need not repeat.
  std::vector<TaskNumber> shared;       ///< Likewise with a singleInstance activity in company.

 private:
  /// Returns whether an activity went where it may leave a task that is not plain.
  bool note_activities(const Device& device);
  /// Returns whether a held start left the queue.
  bool note_queue(const Step& step, const Outcome& outcome, const Moment& before);
  void note_plainness(const Device& device, bool tasks_in_doubt);
};

}  // namespace launchcheck::invariants
