#include "formats/report/account/adb.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "formats/scenario/printer.h"
#include "formats/text/escape.h"
#include "properties/invariants/verdict.h"

namespace launchcheck {
namespace {

constexpr std::string_view kAdbHome = "adb shell input keyevent KEYCODE_HOME";

/// Both the user's shell and the device's read the arguments of `adb shell`.
std::string adb_word(std::string_view word) { return quote_for_shell(quote_for_shell(word)); }

/// "package/whole.class.Name". Without a manifest to say more, a simple name is in the package.
std::string device_component(const std::string& full_name, const Declarations& installed) {
  const std::size_t name_at = full_name.find('/') + 1;
  const std::string package = full_name.substr(0, name_at);
  const auto known = installed.class_names.find(full_name);
  if (known != installed.class_names.end()) return package + known->second;
  const bool is_simple = full_name.find('.', name_at) == std::string::npos;
  return is_simple ? package + "." + full_name.substr(name_at) : full_name;
}

std::string am_start(const Intent& intent, const Catalog& catalog, const Declarations& installed) {
  std::string command = "adb shell am start -W";
  const auto add = [&](std::string_view option, Symbol value) {
    if (value) command += fmt::format(" {} {}", option, adb_word(catalog.names[value]));
  };
  add("-a", intent.action);
  for (const Symbol category : catalog.names[intent.categories]) add("-c", category);
  add("-d", intent.data);
  add("-t", intent.type);
  if (intent.flags != Flags{}) command += fmt::format(" -f {:#010x}", intent.flags.bits());
  if (intent.component) {
    command += " -n " + adb_word(device_component(catalog.full_name(intent.component), installed));
  }
  return command;
}

/// Plays a finding's steps, and rewrites each for a device without the invented neighbours.
class AdbScript {
 public:
  AdbScript(const Scenario& scenario, ApiLevel level, const Declarations& installed)
      : catalog_(scenario.declared.catalog),
        installed_(installed),
        original_(catalog_, Release(level), scenario.declared.settings),
        rewritten_(original_) {}

  /// False if a device cannot be made to do this.
  bool add(Step step) {
    const Outcome& outcome = original_.apply(step);
    if (step.kind == StepKind::tap && is_invented(step.start.intent.component)) return true;
    if (step.kind == StepKind::start && is_invented_caller(step.start.from, outcome.caller)) {
      if (step.start.request != kNoRequest) return false;
      step.start.from = {.kind = Caller::Kind::shell};
    }
    if (is_invented(step.start.intent.component) || is_invented(step.instance.component) ||
        is_invented(step.app) || step.start.options != StartOptions{}) {
      return false;
    }
    const bool was_home = at_home();
    const Outcome& replayed = rewritten_.apply(step);
    if (replayed.status != StepStatus::played) return false;
    if (step.kind == StepKind::tap && !was_home) lines_.emplace_back(kAdbHome);
    const std::optional<std::string> line = line_for(step, replayed.caller);
    if (line) lines_.push_back(*line);
    steps_.push_back(step);
    return line.has_value();
  }

  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
  [[nodiscard]] const std::vector<std::string>& lines() const { return lines_; }

 private:
  [[nodiscard]] bool is_invented(AppId app) const {
    return app && !installed_.catalog.find_app(catalog_.names[catalog_[app].package]);
  }
  [[nodiscard]] bool is_invented(ComponentId component) const {
    return component && is_invented(catalog_[component].app);
  }
  [[nodiscard]] bool is_invented_caller(const Caller& from, Instance caller) const {
    return is_invented(from.app) || is_invented(caller.component) ||
           caller.component == kHomeActivity;
  }
  [[nodiscard]] bool at_home() const {
    const ActivityRecord* resumed = rewritten_.resumed();
    return resumed != nullptr && resumed->instance.component == kHomeActivity;
  }
  [[nodiscard]] std::string screen(Instance instance) const {
    return instance ? print_instance(catalog_, {.component = instance.component}) : "the screen";
  }

  [[nodiscard]] std::string start_line(const Start& start, Instance caller) const {
    if (start.from.kind == Caller::Kind::shell) return am_start(start.intent, catalog_, installed_);
    const std::string target =
        start.intent.component ? screen({.component = start.intent.component}) : "the next screen";
    if (!caller) return fmt::format("# By hand: open {} from a notification or a service", target);
    return fmt::format("# By hand: go from {} to {}", screen(caller), target);
  }

  [[nodiscard]] std::optional<std::string> line_for(const Step& step, Instance caller) const {
    const auto package = [&] { return adb_word(catalog_.names[catalog_[step.app].package]); };
    switch (step.kind) {
      case StepKind::tap:
        return am_start({.component = step.start.intent.component,
                         .flags = Flag::new_task | Flag::reset_task_if_needed,
                         .action = symbols::kActionMain,
                         .categories = symbols::kOnlyLauncher},
                        catalog_, installed_);
      case StepKind::start:
        return start_line(step.start, caller);
      case StepKind::back:
        return "adb shell input keyevent KEYCODE_BACK";
      case StepKind::home:
        return std::string(kAdbHome);
      case StepKind::wait:
        return fmt::format("sleep {}", static_cast<double>(step.duration.count()) / 1000);
      case StepKind::kill:
        return "adb shell am kill " + package();
      case StepKind::force_stop:
        return "adb shell am force-stop " + package();
      case StepKind::finish:
        return fmt::format("# By hand: let {} finish", screen(step.instance));
      case StepKind::recents:
        return fmt::format("# By hand: in Overview, pick the task of {}", screen(step.instance));
      case StepKind::swipe:
        return fmt::format("# By hand: in Overview, remove the task of {}", screen(step.instance));
      default:
        return std::nullopt;
    }
  }

  const Catalog& catalog_;
  const Declarations& installed_;
  Device original_;
  Device rewritten_;
  std::vector<Step> steps_;
  std::vector<std::string> lines_;
};

}  // namespace

std::vector<std::string> adb_commands(const Finding& finding, const Declarations& installed) {
  const Scenario& scenario = finding.scenario;
  const ApiLevel level = scenario.levels.empty() ? kNewestLevel : scenario.levels.back();
  AdbScript script(scenario, level, installed);
  if (!std::ranges::all_of(scenario.steps, [&](const Step& step) { return script.add(step); })) {
    return {};
  }
  if (script.steps() == scenario.steps) return script.lines();
  // The shell stands in for a neighbour only where the model shows the same fault with it.
  const bool still_broken =
      std::ranges::count(invariant_names(), finding.invariant) > 0 &&
      breaks_invariant(scenario.declared, level, script.steps(), finding.invariant);
  return still_broken ? script.lines() : std::vector<std::string>{};
}

}  // namespace launchcheck
