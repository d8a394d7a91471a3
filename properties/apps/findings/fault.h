#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "properties/apps/judge/step_judge.h"
#include "properties/apps/search/sighting.h"
#include "properties/apps/stage/stage.h"
#include "properties/apps/stage/traits.h"

namespace launchcheck::apps {

/// The manifest setting without which a sighting's steps do no harm.
struct Blame {
  Trait trait{};
  ComponentId activity;
};

/// All the sightings that have one cause.
struct Fault {
  AppInvariant invariant{};
  std::string cause;
  Sighting witness;            ///< The one to show.
  std::optional<Blame> blame;  ///< The witness's. None if it happens with the defaults.
  std::optional<Rule> rule;    ///< For `same-on-all-releases`: the one that differs.
  std::set<ApiLevel> levels;
  std::set<Violation> violations;
  // With their twins.
  std::set<ComponentId> subjects;
  std::set<ComponentId> culprits;  ///< The activities that have the blamed trait.
};

/// Whether the last turn of `steps` shows the sighting's flaw on `level`.
bool shows(StepJudge& judge, const Sighting& sighting, std::span<const Step> steps, ApiLevel level);

/// Merges sightings by cause, certain faults first. It tries changes on the stage, and undoes them.
std::vector<Fault> diagnose(Stage& stage, const std::vector<Sighting>& sightings);

}  // namespace launchcheck::apps
