#include "properties/apps/findings/fault.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <ranges>
#include <tuple>
#include <utility>

#include "properties/apps/judge/moment.h"

namespace launchcheck::apps {
namespace {

bool has_guess(const Sighting& sighting, Guess guess) {
  return std::ranges::find(sighting.assumptions, guess, &Assumption::guess) !=
         sighting.assumptions.end();
}

/// The app's activities and aliases that the steps name, the subject last.
std::vector<ComponentId> suspects_in(const CheckedApp& app, const Sighting& sighting) {
  std::vector<ComponentId> suspects;
  for (const Step& step : sighting.steps) {
    const ComponentId target = target_of(app.catalog(), step);
    if (app.owns(target) && std::ranges::find(suspects, target) == suspects.end()) {
      suspects.push_back(target);
    }
  }
  std::ranges::stable_partition(suspects,
                                [&](ComponentId id) { return id != sighting.violation.subject; });
  return suspects;
}

/// Takes traits away for as long as the steps still show the flaw, and blames one of those left.
std::optional<Blame> blame_for(Stage& stage, StepJudge& judge, const Sighting& sighting) {
  Catalog& catalog = stage.declared.catalog;
  std::map<ComponentId, ActivityInfo> originals;
  for (const Step& step : sighting.steps) {
    for (const ComponentId id : {step.start.intent.component, target_of(catalog, step)}) {
      if (stage.app.owns(id)) originals.emplace(id, catalog[id]);
    }
  }
  const auto take_away = [&](ComponentId suspect, Trait trait) {
    std::map<ComponentId, ActivityInfo> before;
    for (const auto& [id, original] : originals) {
      if (catalog.target_of(id) != suspect) continue;
      before.emplace(id, catalog[id]);
      set_trait(stage.app, catalog[id], trait, false);
    }
    if (shows(judge, sighting, sighting.steps, sighting.levels.front())) return true;
    for (const auto& [id, activity] : before) catalog[id] = activity;
    return false;
  };
  std::optional<Blame> blame;
  const std::vector<ComponentId> suspects = suspects_in(stage.app, sighting);
  for (const TraitInfo& info : std::views::reverse(all_traits())) {
    for (const ComponentId suspect : suspects) {
      if (has_trait(stage.app, suspect, info.trait) && !take_away(suspect, info.trait)) {
        blame = {info.trait, suspect};
      }
    }
  }
  for (const auto& [id, original] : originals) catalog[id] = original;
  return blame;
}

/// The rule that makes the sighting's release behave like the one that it differs from.
std::optional<Rule> rule_behind(StepJudge& judge, const Sighting& sighting) {
  const Release odd(sighting.levels.front());
  const Release usual(*sighting.contrast);
  for (const RuleInfo& info : all_rules()) {
    if (odd.has(info.rule) != usual.has(info.rule) &&
        !judge.compare(sighting.steps, odd.with(info.rule, usual.has(info.rule)), usual)) {
      return info.rule;
    }
  }
  return std::nullopt;
}

/// Names no activity, so that it survives a renaming, and all with one trait are one finding.
std::string cause_of(const Catalog& catalog, const Fault& fault) {
  const Violation& violation = fault.witness.violation;
  const std::string_view family = info_of(violation.flaw).family;
  if (fault.invariant == AppInvariant::task_not_hijacked) {
    const bool invented = has_guess(fault.witness, Guess::lookalike);
    return fmt::format(
        "{}:{}", family,
        invented ? "any-app" : catalog.names[catalog[catalog[violation.other].app].package]);
  }
  if (fault.rule) {
    return fmt::format("{}:{}", family, all_rules()[static_cast<std::size_t>(*fault.rule)].name);
  }
  if (!fault.blame) return std::string(family);
  const TraitInfo& trait = info_of(fault.blame->trait);
  return fmt::format("{}:{}={}", family, trait.attribute, trait.value);
}

Fault fault_of(Stage& stage, StepJudge& judge, const Sighting& sighting) {
  Fault fault{.invariant = info_of(sighting.violation.flaw).invariant, .witness = sighting};
  fault.blame = blame_for(stage, judge, sighting);
  if (sighting.contrast) fault.rule = rule_behind(judge, sighting);
  fault.cause = cause_of(stage.catalog(), fault);
  return fault;
}

auto rank_of(const Sighting& sighting) {
  return std::tuple(!sighting.is_certain(), sighting.violation.flaw, -std::ssize(sighting.levels),
                    sighting.steps.size(), sighting.steps.back().kind != StepKind::tap,
                    sighting.assumptions.size());
}

void absorb(const Cast& cast, Fault& merged, const Fault& one) {
  const Sighting& sighting = one.witness;
  if (rank_of(sighting) < rank_of(merged.witness)) {
    merged.witness = sighting;
    merged.blame = one.blame;
  }
  merged.levels.insert(sighting.levels.begin(), sighting.levels.end());
  merged.violations.insert(sighting.violation);
  const auto add_twins = [&](std::set<ComponentId>& set, ComponentId id) {
    if (set.insert(id).second) set.insert(cast.twins_of(id).begin(), cast.twins_of(id).end());
  };
  add_twins(merged.subjects, sighting.violation.subject);
  if (one.blame) add_twins(merged.culprits, one.blame->activity);
}

/// Whether a search, which knows better what can happen, has already shown that kind of flaw.
bool is_superseded(const Sighting& observed, const std::vector<Sighting>& sightings) {
  const FlawInfo& flaw = info_of(observed.violation.flaw);
  return std::ranges::any_of(sightings, [&](const Sighting& other) {
    const FlawInfo& others = info_of(other.violation.flaw);
    return others.invariant == flaw.invariant && others.family == flaw.family &&
           !has_guess(other, Guess::observed);
  });
}

}  // namespace

bool shows(StepJudge& judge, const Sighting& sighting, std::span<const Step> steps,
           ApiLevel level) {
  if (sighting.contrast) {
    return judge.compare(steps, Release(level), Release(*sighting.contrast)).has_value();
  }
  return std::ranges::any_of(judge.judge(steps, Release(level)), [&](const Breach& breach) {
    return breach.violation.flaw == sighting.violation.flaw && breach.after_steps == steps.size();
  });
}

std::vector<Fault> diagnose(Stage& stage, const std::vector<Sighting>& sightings) {
  StepJudge judge(stage.app, stage.declared.settings);
  std::map<std::pair<AppInvariant, std::string>, Fault> by_cause;
  for (const Sighting& sighting : sightings) {
    if (has_guess(sighting, Guess::observed) && is_superseded(sighting, sightings)) continue;
    // The steps alone must show it, or nobody could replay the finding.
    if (!shows(judge, sighting, sighting.steps, sighting.levels.front())) continue;
    const Fault fault = fault_of(stage, judge, sighting);
    absorb(stage.cast, by_cause.try_emplace({fault.invariant, fault.cause}, fault).first->second,
           fault);
  }
  std::vector<Fault> faults;
  faults.reserve(by_cause.size());
  for (auto& [key, fault] : by_cause) faults.push_back(std::move(fault));
  std::ranges::stable_partition(faults,
                                [](const Fault& each) { return each.witness.is_certain(); });
  return faults;
}

}  // namespace launchcheck::apps
