#include "fuzz/launch/play.h"

#include <algorithm>
#include <optional>

#include "formats/scenario/printer.h"
#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "fuzz/launch/feedback.h"
#include "properties/invariants/judge.h"
#include "properties/runner/findings.h"

namespace launchcheck::fuzz {
namespace {

/// Leaves in `scenario` only the steps that were played.
std::optional<Violation> first_finding(Scenario& scenario, Reportable reportable) {
  // Kept for their memory: allocation is slow under AddressSanitizer.
  static const Catalog no_apps;
  static Device device(no_apps, Release(kNewestLevel));
  static Judge judge;

  const auto first_of = [&](std::span<const Violation> violations) -> std::optional<Violation> {
    const auto found = std::ranges::find_if(violations, reportable);
    return found == violations.end() ? std::nullopt : std::optional(*found);
  };
  const Declarations& declared = scenario.declared;
  device.reboot(declared.catalog, Release(scenario.levels.front()), declared.settings);
  judge.begin(device);
  std::optional<Violation> finding;
  std::size_t played = 0;
  for (const Step& step : scenario.steps) {
    finding = first_of(judge.play(device, step));
    if (device.outcome().status == StepStatus::played) {
      note_step(device, step.kind);
      scenario.steps[played++] = step;
    }
    if (finding) break;
  }
  scenario.steps.resize(played);
  return finding ? finding : first_of(judge.conclude(device));
}

}  // namespace

void play_entry(std::string_view text, Reportable reportable) {
  Scenario scenario = read_entry(text);
  forget_edges_so_far();
  if (const std::optional<Violation> finding = first_finding(scenario, reportable)) {
    throw Failure(std::string(info_of(finding->invariant).name),
                  describe(*finding, scenario.declared.catalog));
  }
}

ShrunkFailure shrink_entry(std::string_view text, Reportable reportable) {
  Scenario scenario = read_entry(text);
  const std::optional<Violation> finding = first_finding(scenario, reportable);
  if (!finding) return {std::string(text), "It did not show again."};
  const LevelSet level{scenario.levels.front()};
  const Finding shrunk = make_finding(*finding, {scenario}, level, fuzzed_levels());
  return {print_scenario(shrunk.scenario), shrunk.message};
}

}  // namespace launchcheck::fuzz
