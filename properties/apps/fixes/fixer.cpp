#include "properties/apps/fixes/fixer.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <utility>

#include "properties/apps/findings/wording.h"
#include "properties/apps/fixes/change.h"

namespace launchcheck::apps {
namespace {

constexpr std::size_t kMostFixes = 3;
/// Fresh checks stop after so many steps in all. It is not a time, so that results never vary.
constexpr std::uint64_t kStepsForFreshChecks = 2'500'000;
/// What preparing a check costs for each activity, in steps.
constexpr std::uint64_t kStepsPerActivity = 10;

bool same_cause(const Fault& one, const Fault& other) {
  return one.invariant == other.invariant && one.cause == other.cause;
}

/// Whether `later` is `fault` still, if only with another setting to blame.
bool carries_on(const Fault& fault, const Fault& later) {
  return same_cause(fault, later) || later.violations.contains(fault.witness.violation);
}

/// Whether `change` does all that `smaller` does, and so would be no alternative to it.
bool includes(const Change& change, const Change& smaller) {
  const auto also_adds = [&](Trait trait) {
    return std::ranges::find(change.added, trait) != change.added.end();
  };
  return change == smaller || (std::ranges::includes(change.activities, smaller.activities) &&
                               !smaller.activities.empty() && change.removed == smaller.removed &&
                               change.adds_forwarder == smaller.adds_forwarder &&
                               std::ranges::all_of(smaller.added, also_adds));
}

class Fixer {
 public:
  Fixer(Declarations declared, AppCheckOptions options, const Survey& survey)
      : declared_(std::move(declared)),
        options_(std::move(options)),
        survey_(survey),
        known_(survey.faults) {
    drop_echoes(known_);
    declared_.sources.clear();
    options_.cases.reset();
    options_.time.reset();
    options_.exhaustive_depth.reset();
  }

  /// Tries changes from the front of `changes` until one is a fix.
  std::optional<Fix> next_fix(const Fault& fault, std::deque<Change>& changes) {
    for (; !changes.empty(); changes.pop_front()) {
      const Change change = changes.front();
      if (witness_survives(fault, change)) continue;
      const FreshCheck* check = fresh_check(change);
      if (check == nullptr || !ends(fault, *check)) continue;
      std::erase_if(changes, [&](const Change& other) { return includes(other, change); });
      Fix fix = describe(change, survey_.stage);
      fix.brings = check->brings;
      return fix;
    }
    return std::nullopt;
  }

 private:
  struct FreshCheck {
    Change change;
    std::vector<Fault> faults;
    std::vector<std::string> brings;
  };

  /// Far quicker than a fresh check, and it also covers a witness that only a walk came upon.
  [[nodiscard]] bool witness_survives(const Fault& fault, const Change& change) const {
    if (change.min_sdk || change.adds_forwarder) return false;
    Declarations changed{.catalog = survey_.stage.catalog()};
    std::vector<Step> steps = fault.witness.steps;
    apply(change, survey_.stage.app, changed);
    apply(change, survey_.stage.app, steps);
    const CheckedApp app(changed.catalog);
    StepJudge judge(app, declared_.settings);
    return shows(judge, fault.witness, steps, fault.witness.levels.front());
  }

  [[nodiscard]] bool ends(const Fault& fault, const FreshCheck& check) const {
    return std::ranges::none_of(check.faults, [&](const Fault& later) {
      return same_cause(fault, later) || (is_new(later) && carries_on(fault, later));
    });
  }

  [[nodiscard]] bool is_new(const Fault& later) const {
    return std::ranges::none_of(known_,
                                [&](const Fault& known) { return same_cause(known, later); });
  }

  /// Null if there is no time for it.
  const FreshCheck* fresh_check(const Change& change) {
    const auto done = std::ranges::find(checks_, change, &FreshCheck::change);
    if (done != checks_.end()) return &*done;
    if (steps_spent_ >= kStepsForFreshChecks) return nullptr;

    Declarations changed = declared_;
    AppCheckOptions options = options_;
    apply(change, survey_.stage.app, changed);
    // Those steps tap the icon that has moved.
    if (change.adds_forwarder) options.observed.clear();
    for (std::vector<Step>& steps : options.observed) apply(change, survey_.stage.app, steps);
    std::erase_if(options.levels, [&](ApiLevel level) { return level < change.min_sdk; });
    const Survey fresh(std::move(changed), options);
    steps_spent_ += fresh.result.steps + (kStepsPerActivity * declared_.catalog.activities.size());
    if (fresh.result.cut_off) return nullptr;

    FreshCheck& check = checks_.emplace_back(FreshCheck{change, fresh.faults});
    std::vector<Fault> reported = fresh.faults;
    drop_echoes(reported);
    for (const Fault& later : reported) {
      // Fewer levels bring nothing, though what is left may be merged otherwise.
      if (!is_new(later) || change.min_sdk) continue;
      check.brings.push_back(
          fmt::format("{}: {}", id_of(later.invariant), message_of(fresh.stage, later)));
    }
    return &check;
  }

  Declarations declared_;
  AppCheckOptions options_;
  const Survey& survey_;
  std::vector<Fault> known_;  ///< What a check of every invariant reports before any change.
  std::deque<FreshCheck> checks_;
  std::uint64_t steps_spent_ = 0;
};

}  // namespace

std::vector<std::vector<Fix>> find_fixes(const Declarations& declared,
                                         const AppCheckOptions& options, const Survey& survey,
                                         const std::vector<Fault>& faults) {
  Fixer fixer(declared, options, survey);
  std::vector<std::deque<Change>> untried;
  for (const Fault& fault : faults) {
    const std::vector<Change> changes =
        changes_for(survey.stage, fault, levels_to_check(declared.catalog, options));
    untried.emplace_back(changes.begin(), changes.end());
  }
  // Each fault gets its first fix before any gets a second, in case the budget runs out.
  std::vector<std::vector<Fix>> fixes(faults.size());
  for (std::size_t round = 0; round < kMostFixes; ++round) {
    for (std::size_t i = 0; i < faults.size(); ++i) {
      if (const auto fix = fixer.next_fix(faults[i], untried[i])) fixes[i].push_back(*fix);
    }
  }
  for (std::vector<Fix>& alternatives : fixes) {
    std::ranges::stable_sort(alternatives, {}, [](const Fix& fix) { return fix.brings.size(); });
  }
  return fixes;
}

}  // namespace launchcheck::apps
