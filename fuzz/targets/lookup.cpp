// The lookup alone: after each of any mix of inserts, moves, reparenting, finishes and user
// switches, the index must answer every query as the scan does.
//
// An input is a level, then three bytes for each step: what to do, to which activity, and how.
// Campaigns store these bytes, so give a meaning only to values that have none yet.
#include <fmt/core.h>

#include <array>
#include <optional>

#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "properties/generator/choices.h"
#include "properties/replay/record.h"
#include "properties/shrink/shrinker.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::size_t kBytesPerStep = 3;
constexpr std::size_t kMostLookupSteps = 100;
constexpr std::string_view kDocument = "doc:1";

// Few affinities among many activities, so that several tasks match each query.
constexpr std::string_view kLookupApps = R"(
app com.one permission=INTERACT_ACROSS_USERS_FULL,START_ACTIVITIES_FROM_BACKGROUND
activity A launcher
activity B launcher taskAffinity=com.shared allowTaskReparenting=true
activity C launchMode=singleTask taskAffinity=com.shared
activity D launchMode=singleInstance
activity E documentLaunchMode=intoExisting
activity F relinquishTaskIdentity=true taskAffinity=""
alias G targetActivity=A launcher
app com.two permission=START_ACTIVITIES_FROM_BACKGROUND
activity H launcher taskAffinity=com.shared clearTaskOnLaunch=true
activity I taskAffinity=com.one allowTaskReparenting=true
activity J launchMode=singleInstancePerTask showForAllUsers=true
activity K launcher relinquishTaskIdentity=true
)";

/// The steps that a first byte stands for, and after them `start`.
constexpr std::array kLookupSteps{StepKind::tap,          StepKind::finish,
                                  StepKind::back,         StepKind::finish_and_remove_task,
                                  StepKind::home,         StepKind::move_task_to_back,
                                  StepKind::swipe,        StepKind::recents,
                                  StepKind::kill,         StepKind::switch_user,
                                  StepKind::split_screen, StepKind::unsplit_screen};
constexpr std::array kLookupFlags{
    Flag::new_task,  Flag::multiple_task,        Flag::new_document,     Flag::clear_task,
    Flag::clear_top, Flag::reset_task_if_needed, Flag::reorder_to_front, Flag::task_on_home};

const Declarations& lookup_apps() {
  static const Declarations declared = [] {
    Declarations parsed = parse_scenarios(kLookupApps).front().declared;
    parsed.catalog.names.intern(kDocument);
    return parsed;
  }();
  return declared;
}

bool has_bit(std::uint8_t byte, unsigned bit) { return ((byte >> bit) & 1U) != 0; }

Step decode_step(std::uint8_t what, std::uint8_t whom, std::uint8_t how, const Catalog& catalog) {
  // The low four bits of `whom` choose the activity, and the low five of `what` the step.
  enum Bit : std::uint8_t { with_data = 4, elsewhere = 5, from_app = 6, unsettled = 7 };
  constexpr unsigned kActivities = 16;
  constexpr unsigned kKinds = 32;
  const ComponentId component(
      kBuiltInActivities + whom % kActivities % (catalog.activities.size() - kBuiltInActivities));
  Step step{
      .kind = what % kKinds < kLookupSteps.size() ? kLookupSteps[what % kKinds] : StepKind::start,
      .settle = !has_bit(whom, unsettled)};
  if (step.kind == StepKind::tap) {
    if (!catalog[component].launcher) step.kind = StepKind::start;
    step.start.intent.component = component;
  } else if (step.kind == StepKind::start) {
    Start& start = step.start;
    start.intent.component = component;
    for (unsigned bit = 0; bit < kLookupFlags.size(); ++bit) {
      start.intent.flags.set(kLookupFlags[bit], has_bit(how, bit));
    }
    if (has_bit(whom, with_data)) start.intent.data = catalog.names.find(kDocument);
    if (has_bit(whom, elsewhere)) start.options.display = DisplayId::secondary;
    if (has_bit(whom, from_app)) {
      start.from = {.kind = Caller::Kind::app, .app = catalog[component].app};
    }
  } else if (step.kind == StepKind::switch_user) {
    step.user = static_cast<UserId>(how % 2);
  } else if (step.kind == StepKind::kill) {
    step.app = catalog[component].app;
  } else if (step.kind != StepKind::back && step.kind != StepKind::home &&
             step.kind != StepKind::split_screen && step.kind != StepKind::unsplit_screen) {
    step.instance.component = catalog.target_of(component);
  }
  return step;
}

Scenario decode_lookup_case(std::string_view input) {
  const std::span<const std::uint8_t> bytes = as_bytes(input);
  Scenario scenario{.levels = {nearest_fuzzed_level(ApiLevel{bytes.empty() ? 0 : bytes[0]})},
                    .declared = {.catalog = lookup_apps().catalog}};
  for (std::size_t i = 1; i + kBytesPerStep <= bytes.size(); i += kBytesPerStep) {
    scenario.steps.push_back(
        decode_step(bytes[i], bytes[i + 1], bytes[i + 2], scenario.declared.catalog));
  }
  return scenario;
}

bool lookups_agree(const Device& device, LookupQuery query) {
  for (const bool variant : {false, true}) {
    query.by_filter = variant;
    query.preferred_display = variant ? DisplayId::secondary : DisplayId::primary;
    if (device.find_task(query, Lookup::index) != device.find_task(query, Lookup::scan) ||
        device.find_activity(query, Lookup::index) != device.find_activity(query, Lookup::scan)) {
      return false;
    }
  }
  return true;
}

/// The first activity for which the lookups differ.
std::optional<ComponentId> disputed_activity(const Scenario& scenario) {
  const Catalog& catalog = scenario.declared.catalog;
  const Symbol document = catalog.names.find(kDocument);
  Device device(catalog, Release(scenario.levels.front()));
  for (const Step& step : scenario.steps) {
    if (device.apply(step).status != StepStatus::played) continue;
    for (std::size_t i = kBuiltInActivities; i < catalog.activities.size(); ++i) {
      const ComponentId id(i);
      for (const Intent& intent :
           {Intent{.component = id},
            Intent{.component = id, .flags = Flag::new_document, .data = document}}) {
        if (!lookups_agree(device, device.query_for(intent))) return id;
      }
    }
  }
  return std::nullopt;
}

std::string describe_dispute(const Scenario& scenario, ComponentId id) {
  return fmt::format("The index and the scan differ on {}",
                     scenario.declared.catalog.full_name(id));
}

void compare_lookups(std::string_view input) {
  const Scenario scenario = decode_lookup_case(input);
  if (const std::optional<ComponentId> id = disputed_activity(scenario)) {
    throw Failure("index-matches-scan", describe_dispute(scenario, *id) + ".");
  }
}

ShrunkFailure shrink_lookup_case(std::string_view input) {
  Scenario small = shrink(decode_lookup_case(input), [](const Scenario& candidate) {
    return disputed_activity(candidate).has_value();
  });
  if (const auto id = disputed_activity(small)) small.title = describe_dispute(small, *id);
  record_expectations(small);
  return {print_scenario(small), small.title + "."};
}

std::vector<std::string> random_lookup_cases(const std::filesystem::path& /*corpus*/) {
  constexpr std::size_t kSeedSteps = 20;
  constexpr std::size_t kByteValues = 256;
  std::vector<std::string> seeds;
  for (const ApiLevel level : supported_levels()) {
    SeededChoices choices(number(level));
    std::string& seed = seeds.emplace_back(1, static_cast<char>(level));
    while (seed.size() <= kSeedSteps * kBytesPerStep) {
      seed += static_cast<char>(choices.below(kByteValues));
    }
  }
  return seeds;
}

}  // namespace

Target lookup_target() {
  return {.run = compare_lookups,
          .max_length = 1 + kMostLookupSteps * kBytesPerStep,
          .seeds = random_lookup_cases,
          .to_scenario = shrink_lookup_case};
}

}  // namespace launchcheck::fuzz
