#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "engine/lookup/query.h"
#include "engine/outcome.h"
#include "engine/packages/catalog.h"
#include "engine/release/release.h"
#include "engine/state/hierarchy.h"
#include "engine/step.h"

namespace launchcheck {

struct Settings {
  /// How many tasks Overview lists; by default what the release allows.
  std::optional<std::uint32_t> overview_cap;
  /// With `scan` the index is not kept at all.
  Lookup lookup = Lookup::index;
  /// Whether outcomes list their `decisions`.
  bool explain = false;

  friend bool operator==(const Settings&, const Settings&) = default;
};

/// A hash of everything that can affect a device's future. Instance numbers, slots and the absolute
/// time are left out and ages count in whole seconds, so devices that differ only in their past
/// have the same one.
struct Fingerprint {
  std::uint64_t high = 0;
  std::uint64_t low = 0;

  friend constexpr auto operator<=>(const Fingerprint&, const Fingerprint&) = default;
};

struct System;

/// One Android device, as a value: the same steps always give the same state.
class Device {
 public:
  /// Boots to user 0's home screen. `catalog` must outlive the device and its copies.
  Device(const Catalog& catalog, Release release, Settings settings = {});
  Device(const Device& other);
  Device(Device&& other) noexcept;
  /// Like `reboot`, keeps this device's memory.
  Device& operator=(const Device& other);
  Device& operator=(Device&& other) noexcept;
  ~Device();

  void reboot(const Catalog& catalog, Release release, Settings settings = {});

  /// Plays a step. The outcome, and any reference into the device, lasts until the next one.
  const Outcome& apply(const Step& step);
  [[nodiscard]] const Outcome& outcome() const;
  /// Whether this release has the calls and options that `step` uses.
  [[nodiscard]] bool supports(const Step& step) const;

  [[nodiscard]] const Catalog& catalog() const;
  [[nodiscard]] const Release& release() const;
  [[nodiscard]] const Settings& settings() const;
  [[nodiscard]] const Hierarchy& hierarchy() const;
  [[nodiscard]] Millis now() const;
  [[nodiscard]] UserId current_user() const;
  /// False from a step that ends in `&` until one that does not.
  [[nodiscard]] bool settled() const;
  /// Null in mid-transition.
  [[nodiscard]] const ActivityRecord* resumed() const;
  /// The record that a step means by `instance`, finishing or not; null if there is none.
  [[nodiscard]] const ActivityRecord* find(Instance instance) const;
  /// The task that `recents` and `swipe` mean by `instance`, which may be gone; null if none.
  [[nodiscard]] const Task* task_of(Instance instance) const;
  /// The task that the device is locked to, or null.
  [[nodiscard]] const Task* locked_task() const;
  [[nodiscard]] std::size_t pending_count() const;
  /// The hits of each monitor, in the order that they were added.
  [[nodiscard]] std::vector<std::uint32_t> monitor_hits() const;
  /// Overview's entries, most recent first.
  [[nodiscard]] std::vector<TaskId> overview() const;
  /// The current user's tasks as `expect tasks` lists them: front first, without those that have no
  /// live activity, and with the home task (the one of type `home`) where Back would reach it.
  [[nodiscard]] std::vector<TaskId> task_order() const;

  /// The query that starting the explicit `intent` as the current user would make.
  [[nodiscard]] LookupQuery query_for(const Intent& intent) const;
  /// `Lookup::index` needs a device whose settings keep the index.
  [[nodiscard]] TaskMatch find_task(const LookupQuery& query, Lookup lookup) const;
  [[nodiscard]] ActivityId find_activity(const LookupQuery& query, Lookup lookup) const;

  [[nodiscard]] Fingerprint fingerprint() const;
  /// Equal in all that a fingerprint covers, and in instance numbers and time too.
  friend bool operator==(const Device& left, const Device& right);

 private:
  std::unique_ptr<System> system_;
};

}  // namespace launchcheck
