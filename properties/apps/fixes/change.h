#pragma once

#include <optional>
#include <string>
#include <vector>

#include "properties/apps/findings/fault.h"
#include "properties/report.h"

namespace launchcheck::apps {

/// A small edit of the app: of attributes, of its icon, of minSdk, or of some starts' flags.
struct Change {
  /// The starts that a change of flags applies to: those of `target`, by `source` or with none by
  /// notifications and services.
  struct Call {
    ComponentId source;
    ComponentId target;

    friend auto operator<=>(const Call&, const Call&) = default;
  };

  std::vector<ComponentId> activities;
  bool whole_app = false;  ///< `activities` are all that inherit from the `<application>`.
  std::optional<Trait> removed;
  std::vector<Trait> added;
  /// The icons of `activities`, which is one, go to a new activity that forwards to it.
  bool adds_forwarder = false;
  std::optional<ApiLevel> min_sdk;
  std::vector<Call> calls;
  Flags added_flags;
  bool requests_lose_new_task = false;

  friend bool operator==(const Change&, const Change&) = default;
};

/// The changes that might end the fault, the least drastic first. `levels` are those checked.
std::vector<Change> changes_for(const Stage& stage, const Fault& fault, const ApiLevels& levels);

/// `declared` has the ids of `app`'s catalog.
void apply(const Change& change, const CheckedApp& app, Declarations& declared);
void apply(const Change& change, const CheckedApp& app, std::vector<Step>& steps);

/// What to do and where, without `brings`.
Fix describe(const Change& change, const Stage& stage);

}  // namespace launchcheck::apps
