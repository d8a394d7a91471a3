#include <fmt/core.h>
#include <launchcheck/launchcheck.h>

#include <algorithm>
#include <filesystem>
#include <utility>

#include "api/transition_recorder.h"
#include "formats/app/load_apps.h"
#include "formats/scenario/api_levels.h"
#include "formats/scenario/printer.h"
#include "properties/generator/apps/vocabulary.h"
#include "properties/generator/generator.h"
#include "properties/replay/record.h"
#include "properties/shrink/shrinker.h"

namespace launchcheck {
namespace {

class OwnInvariantSearch {
 public:
  /// With no `apps`, each case has generated ones.
  OwnInvariantSearch(const std::string& name, const Predicate& holds, const Declarations* apps)
      : name_(name),
        holds_(holds),
        apps_(apps),
        device_(generator_.catalog(), Release(kNewestLevel)) {}

  CheckResult run(const CheckOptions& options) {
    const ApiLevels levels = parse_api_option(options.api).levels;
    CheckResult result;
    for (std::uint64_t round = 0; round < options.cases; ++round) {
      for (const ApiLevel level : levels) {
        SeededChoices choices = choices_for_case(options.seed, level, round);
        const bool held = holds_in_new_case(choices, level);
        ++result.cases;
        result.steps += generator_.steps().size();
        if (held) continue;
        result.counterexamples = {counterexample_from(generator_.scenario(level))};
        return result;
      }
    }
    return result;
  }

 private:
  bool holds_in_new_case(ChoiceSource& choices, ApiLevel level) {
    if (apps_ == nullptr) {
      generator_.begin_case(choices);
    } else {
      generator_.begin_case(choices, apps_->catalog, apps_->settings);
    }
    boot(generator_.catalog(), level, generator_.settings());
    while (!generator_.case_is_over()) {
      if (!holds_after(generator_.next_step(choices, device_))) return false;
    }
    return true;
  }

  bool fails_in(const Scenario& scenario) {
    boot(scenario.declared.catalog, scenario.levels.front(), scenario.declared.settings);
    return !std::ranges::all_of(scenario.steps,
                                [&](const Step& step) { return holds_after(step); });
  }

  void boot(const Catalog& catalog, ApiLevel level, const Settings& settings) {
    device_.reboot(catalog, Release(level), settings);
    recorder_.begin(device_);
  }

  bool holds_after(const Step& step) { return holds_(recorder_.play(device_, step)); }

  Counterexample counterexample_from(Scenario failing) {
    const bool generated = apps_ == nullptr;
    Scenario shrunk =
        shrink(std::move(failing), [&](const Scenario& candidate) { return fails_in(candidate); },
               {.simplify_declarations = generated, .rewrite = generated});
    if (generated) {
      Scenario tidy = shrunk;
      tidy_generated_names(tidy.declared.catalog);
      if (fails_in(tidy)) shrunk = std::move(tidy);  // The predicate may look at names.
    }
    shrunk.title = name_;
    record_expectations(shrunk);
    return {.invariant = name_,
            .message = fmt::format("The last step breaks it on API {}.", number(shrunk.levels[0])),
            .scenario = print_scenario(shrunk)};
  }

  const std::string& name_;
  const Predicate& holds_;
  const Declarations* apps_;
  Generator generator_;
  Device device_;
  TransitionRecorder recorder_;
};

}  // namespace

CheckResult v1::check_invariant(const std::string& name, const Predicate& holds,
                                const CheckOptions& options) {
  return OwnInvariantSearch(name, holds, nullptr).run(options);
}

CheckResult v1::check_invariant_on(const std::vector<std::string>& apps, const std::string& name,
                                   const Predicate& holds, const CheckOptions& options) {
  const std::vector<std::filesystem::path> paths(apps.begin(), apps.end());
  Notices notices;
  const Declarations declared = load_apps(paths, {}, notices);
  return OwnInvariantSearch(name, holds, &declared).run(options);
}

}  // namespace launchcheck
