#include "properties/shrink/shrinker.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "properties/shrink/draft.h"
#include "properties/shrink/uninstall.h"
#include "properties/shrink/variants.h"

namespace launchcheck {
namespace {

/// A candidate costs one of the budget, and one more for each this many steps.
constexpr std::size_t kStepsPerUnitOfBudget = 16;
/// The passes that try every pair of steps wait until there are this few.
constexpr std::size_t kMostStepsToPair = 24;

Draft without_steps(Draft draft, std::size_t first, std::size_t count = 1) {
  const auto begin = draft.begin() + static_cast<std::ptrdiff_t>(first);
  draft.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
  return draft;
}

/// Each pass returns whether it found something simpler, and only ever tries what is simpler.
class Shrinker {
 public:
  Shrinker(Scenario failing, const StillFails& still_fails, const ShrinkOptions& options)
      : candidate_(std::move(failing)),
        declared_(candidate_.declared),
        catalog_(declared_.catalog),
        still_fails_(still_fails),
        options_(options),
        drafter_(catalog_, Release(candidate_.levels.front())),
        best_(drafter_.draft_of(candidate_.steps, declared_.settings)),
        best_steps_(candidate_.steps) {
    candidate_.expectations.clear();
    candidate_.step_lines.clear();
  }

  Scenario run() {
    while (has_budget() && (run_cheap_passes() || run_costly_passes())) {
    }
    candidate_.steps = best_steps_;
    return std::move(candidate_);
  }

 private:
  bool run_cheap_passes() {
    bool simpler = drop_runs_of_steps();
    if (options_.drop_declarations) {
      simpler |= drop_activities();
      simpler |= drop_apps();
    }
    if (options_.simplify_steps) simpler |= simplify_steps();
    if (options_.simplify_declarations) {
      simpler |= simplify_activities();
      simpler |= simplify_apps();
      simpler |= drop_filters_and_settings();
    }
    return simpler;
  }

  bool run_costly_passes() {
    if (best_.size() > kMostStepsToPair) return false;
    if (drop_pairs_of_steps()) return true;
    if (!options_.rewrite) return false;
    return drop_with_a_step_rewritten() || drop_with_an_activity_rewritten() ||
           drop_with_a_step_moved() || merge_activities() || merge_apps() || begin_with_a_tap();
  }

  [[nodiscard]] bool has_budget() const { return spent_ < options_.budget; }

  /// Tries `draft` with the declarations as they stand, and keeps it if it fails.
  bool attempt(Draft draft) {
    if (!has_budget()) return false;
    spent_ += 1 + (draft.size() / kStepsPerUnitOfBudget);
    if (std::ranges::any_of(draft,
                            [&](const DraftStep& each) { return taps_no_icon(each.step); })) {
      return false;
    }
    drafter_.spell_out(draft, declared_.settings, candidate_.steps);
    if (!still_fails_(candidate_)) return false;
    best_ = std::move(draft);
    best_steps_ = candidate_.steps;
    return true;
  }

  [[nodiscard]] bool taps_no_icon(const Step& step) const {
    return options_.simplify_declarations && step.kind == StepKind::tap &&
           !catalog_[step.start.intent.component].launcher;
  }

  /// Tries what `edit` makes of the declarations and the best draft, and undoes it if that passes.
  template <typename Edit>
  bool attempt_edit(Edit edit) {
    if (!has_budget()) return false;
    auto parts = std::tie(catalog_.apps, catalog_.activities, catalog_.filters, declared_.routes,
                          declared_.fully_routed, declared_.settings);
    auto before = std::apply([](const auto&... part) { return std::tuple(part...); }, parts);
    Draft draft = best_;
    edit(draft);
    if (attempt(std::move(draft))) return true;
    parts = std::move(before);
    return false;
  }

  bool attempt_activity(ComponentId id, const ActivityInfo& activity, const Draft& draft) {
    const ActivityInfo before = catalog_[id];
    redeclare(catalog_, id, activity);
    if (attempt(draft)) return true;
    redeclare(catalog_, id, before);
    return false;
  }

  static Draft with_step(Draft draft, std::size_t position, const Step& step) {
    draft[position].step = step;
    return draft;
  }

  bool drop_runs_of_steps() {
    const std::size_t before = best_.size();
    for (std::size_t run = std::max<std::size_t>(before / 2, 1); run > 0; run /= 2) {
      for (std::size_t end = best_.size(); end >= run; end = std::min(end - run, best_.size())) {
        attempt(without_steps(best_, end - run, run));
      }
    }
    return best_.size() < before;
  }

  bool drop_pairs_of_steps() {
    for (std::size_t later = 1; later < best_.size(); ++later) {
      for (std::size_t earlier = 0; earlier < later; ++earlier) {
        if (attempt(without_steps(without_steps(best_, later), earlier))) return true;
      }
    }
    return false;
  }

  bool simplify_steps() {
    bool simpler = false;
    for (std::size_t i = 0; i < best_.size(); ++i) {
      const auto fails_with = [&](const Step& step) { return attempt(with_step(best_, i, step)); };
      while (i < best_.size() && std::ranges::any_of(plainer_steps(best_[i].step), fails_with)) {
        simpler = true;
      }
    }
    return simpler;
  }

  bool simplify_activities() {
    bool simpler = false;
    for (std::size_t i = kBuiltInActivities; i < catalog_.activities.size(); ++i) {
      const auto fails_with = [&](const ActivityInfo& activity) {
        return attempt_activity(ComponentId(i), activity, best_);
      };
      while (
          std::ranges::any_of(plainer_activities(catalog_.activities[i], catalog_), fails_with)) {
        simpler = true;
      }
    }
    return simpler;
  }

  bool simplify_apps() {
    bool simpler = false;
    for (std::size_t i = kBuiltInApps; i < catalog_.apps.size(); ++i) {
      const auto fails_with = [&](const AppInfo& app) {
        return attempt_edit([&](Draft&) { catalog_.apps[i] = app; });
      };
      while (std::ranges::any_of(plainer_apps(catalog_.apps[i]), fails_with)) simpler = true;
    }
    return simpler;
  }

  bool drop_filters_and_settings() {
    bool simpler = declared_.settings.overview_cap &&
                   attempt_edit([&](Draft&) { declared_.settings.overview_cap.reset(); });
    for (auto i = std::ssize(catalog_.filters) - 1; i >= 0; --i) {
      simpler |=
          attempt_edit([&](Draft&) { catalog_.filters.erase(catalog_.filters.begin() + i); });
    }
    return simpler;
  }

  /// Tries all that no step names at once, then halves of them, since a real app has hundreds.
  bool drop_activities() {
    const std::size_t before = catalog_.activities.size();
    std::vector<ComponentId> unnamed = unnamed_activities(catalog_, best_);
    for (std::size_t run = unnamed.size(); run > 0; run /= 2) {
      for (std::size_t end = unnamed.size(); end >= run;
           end = std::min(end - run, unnamed.size())) {
        const auto doomed = std::span(unnamed).subspan(end - run, run);
        if (attempt_edit([&](Draft& draft) { uninstall_activities(declared_, draft, doomed); })) {
          unnamed = unnamed_activities(catalog_, best_);
        }
      }
    }
    return catalog_.activities.size() < before;
  }

  bool drop_apps() {
    bool simpler = false;
    for (std::size_t i = catalog_.apps.size() - 1; i >= kBuiltInApps; --i) {
      simpler |= attempt_edit([&](Draft& draft) { uninstall_app(declared_, draft, AppId(i)); });
    }
    return simpler;
  }

  bool drop_with_a_step_rewritten() {
    for (std::size_t dropped = 0; dropped < best_.size(); ++dropped) {
      const Draft rest = without_steps(best_, dropped);
      for (std::size_t i = 0; i < rest.size() && has_budget(); ++i) {
        for (const Step& step : rewritten_steps(rest[i].step, best_[dropped].step, catalog_)) {
          if (attempt(with_step(rest, i, step))) return true;
        }
      }
    }
    return false;
  }

  bool drop_with_an_activity_rewritten() {
    for (std::size_t i = kBuiltInActivities; i < catalog_.activities.size() && has_budget(); ++i) {
      for (const ActivityInfo& activity : rewritten_activities(catalog_.activities[i], catalog_)) {
        for (std::size_t dropped = 0; dropped < best_.size(); ++dropped) {
          if (attempt_activity(ComponentId(i), activity, without_steps(best_, dropped))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  bool drop_with_a_step_moved() {
    for (std::size_t dropped = 0; dropped < best_.size(); ++dropped) {
      for (std::size_t later = 1; later + 1 < best_.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
          Draft draft = without_steps(best_, dropped);
          std::swap(draft[earlier], draft[later]);
          if (attempt(std::move(draft))) return true;
        }
      }
    }
    return false;
  }

  bool merge_activities() {
    for (std::size_t i = catalog_.activities.size() - 1; i >= kBuiltInActivities; --i) {
      const ComponentId doomed(i);
      for (std::size_t j = kBuiltInActivities; j < catalog_.activities.size(); ++j) {
        const ComponentId heir(j);
        const auto merge = [&](Draft& draft) {
          catalog_[heir].launcher |= catalog_[doomed].launcher;
          uninstall_activities(declared_, draft, {&doomed, 1}, heir);
        };
        if (i != j && catalog_[heir].target != doomed && attempt_edit(merge)) return true;
      }
    }
    return false;
  }

  [[nodiscard]] bool share_a_class_name(AppId one, AppId other) const {
    return std::ranges::any_of(catalog_.activities, [&](const ActivityInfo& activity) {
      return activity.app == one && catalog_.find_activity(other, catalog_.names[activity.name]);
    });
  }

  bool merge_apps() {
    for (std::size_t i = catalog_.apps.size() - 1; i >= kBuiltInApps; --i) {
      for (std::size_t j = kBuiltInApps; j < catalog_.apps.size(); ++j) {
        const auto merge = [&](Draft& draft) {
          uninstall_app(declared_, draft, AppId(i), AppId(j));
        };
        if (i != j && !share_a_class_name(AppId(i), AppId(j)) && attempt_edit(merge)) return true;
      }
    }
    return false;
  }

  /// A reader expects an app to be opened by its icon, and not started into the home task.
  bool begin_with_a_tap() {
    if (best_.empty() || best_.front().step.kind != StepKind::start) return false;
    const Step first = best_.front().step;
    const ComponentId target = first.start.intent.component;
    if (!target || target.index() < kBuiltInActivities) return false;
    return attempt_edit([&](Draft& draft) {
      catalog_[target].launcher = true;
      draft.front().step = {.kind = StepKind::tap,
                            .settle = first.settle,
                            .start = {.intent = {.component = target}}};
    });
  }

  /// Between attempts its declarations are the best so far, and its steps are not.
  Scenario candidate_;
  Declarations& declared_;
  Catalog& catalog_;
  const StillFails& still_fails_;
  ShrinkOptions options_;
  Drafter drafter_;
  Draft best_;
  std::vector<Step> best_steps_;
  std::size_t spent_ = 0;
};

std::tuple<std::size_t, std::size_t, std::size_t> complexity_of(const Scenario& scenario) {
  const Catalog& catalog = scenario.declared.catalog;
  std::size_t details = catalog.filters.size();
  // This outweighs the icon that a tap needs.
  if (!scenario.steps.empty() && scenario.steps.front().kind == StepKind::start) details += 3;
  for (const Step& step : scenario.steps) details += plainer_steps(step).size();
  for (const AppInfo& app : catalog.apps) details += plainer_apps(app).size();
  for (const ActivityInfo& activity : catalog.activities) {
    details += plainer_activities(activity, catalog).size();
  }
  return {scenario.steps.size(), catalog.activities.size() + catalog.apps.size(), details};
}

}  // namespace

bool is_simpler(const Scenario& one, const Scenario& other) {
  return complexity_of(one) < complexity_of(other);
}

Scenario shrink(Scenario failing, const StillFails& still_fails, const ShrinkOptions& options) {
  return Shrinker(std::move(failing), still_fails, options).run();
}

}  // namespace launchcheck
