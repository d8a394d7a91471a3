#include "formats/run/recorder.h"

#include <fmt/core.h>

#include <algorithm>

#include "formats/cts/writer.h"
#include "formats/run/session.h"
#include "formats/scenario/api_levels.h"
#include "formats/scenario/printer.h"
#include "formats/text/encoding.h"
#include "formats/text/file.h"
#include "formats/trace/trace.h"
#include "properties/replay/record.h"

namespace launchcheck {
namespace {

std::string title_or_file_of(const Scenario& scenario) {
  if (!scenario.title.empty()) return scenario.title;
  return std::filesystem::path(scenario.location.file).stem().string();
}

}  // namespace

std::string Recorder::to_launch_text(Scenario scenario, const ApiLevels& levels) {
  const std::vector<ReleaseGroup> groups = groups_of(scenario, levels);
  const std::string title = title_or_file_of(scenario);
  // Whether an invariant is broken is the engine's verdict on the levels that the file named.
  if (!std::ranges::includes(scenario.levels, levels)) scenario.expectations.clear();
  scenario.any_level = false;
  std::string text;
  for (const ReleaseGroup& group : groups) {
    scenario.levels = group.levels;
    scenario.title = title;
    if (groups.size() > 1) scenario.title += " (" + print_api_levels(group.levels) + ")";
    record_expectations(scenario, {&group.history, 1}, RecordAfter::every_step);
    text += (recorded_++ == 0 ? "" : "\n") + print_scenario(scenario);
  }
  return text;
}

void Recorder::write_cts_test(const Scenario& scenario, ApiLevel level,
                              const std::filesystem::path& folder) {
  for (const ReleaseGroup& group : groups_of(scenario, {level})) {
    const std::variant<CtsTest, BeyondCts> written = to_cts_test(scenario, group.history);
    if (const auto* beyond = std::get_if<BeyondCts>(&written)) {
      note_left_out(scenario, level, "CTS cannot express it: " + beyond->reason);
      continue;
    }
    const std::string name = unused_name_for(scenario);
    write_file_atomically(folder / name / "AndroidManifest.xml",
                          std::get<CtsTest>(written).manifest);
    write_file_atomically(folder / name / (name + ".json"), std::get<CtsTest>(written).json);
    ++recorded_;
  }
}

std::vector<ReleaseGroup> Recorder::groups_of(const Scenario& scenario, const ApiLevels& levels) {
  std::vector<ReleaseGroup> groups;
  for (const ApiLevel level : levels) {
    History history;
    try {
      history = history_of(scenario.declared, scenario.steps, Release(level), *subject_);
    } catch (const SubjectFault& fault) {
      note_left_out(scenario, level, std::string("the driver ") + fault.what());
      ++failed_;
      continue;
    }
    if (history.ending == StepStatus::played) {
      auto group = std::ranges::find(groups, history, &ReleaseGroup::history);
      if (group == groups.end()) group = groups.insert(group, {.history = std::move(history)});
      group->levels.push_back(level);
    } else if (subject_->device() == nullptr) {
      note_left_out(scenario, level, "the driver's error is: " + subject_->refusal());
    } else {
      const StatementPrinter printer(scenario.declared.catalog);
      const Step& step = scenario.steps[history.after_each.size()];
      note_left_out(
          scenario, level,
          fmt::format("at `{}`, {}", printer.step(step),
                      describe_refusal(printer, step, history.ending, subject_->device())));
      if (history.ending == StepStatus::no_such_instance) ++failed_;
    }
  }
  return groups;
}

void Recorder::note_left_out(const Scenario& scenario, ApiLevel level, const std::string& why) {
  notice_(fmt::format("{} (API {}) is left out: {}",
                      scenario_heading(scenario, scenario.location.line), number(level), why));
}

std::string Recorder::unused_name_for(const Scenario& scenario) {
  constexpr std::size_t kLongestName = 80;
  std::string stem;
  for (const char letter : to_lower(title_or_file_of(scenario)).substr(0, kLongestName)) {
    if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
      stem += letter;
    } else if (!stem.empty() && !stem.ends_with('-')) {
      stem += '-';
    }
  }
  if (stem.ends_with('-')) stem.pop_back();
  if (stem.empty()) stem = "test";
  std::string name = stem;
  for (std::size_t copy = names_.size() + 1; !names_.insert(name).second; ++copy) {
    name = fmt::format("{}-{}", stem, copy);
  }
  return name;
}

}  // namespace launchcheck
