#include "fuzz/launch/entry.h"

#include <algorithm>
#include <cstdlib>

#include "formats/scenario/api_levels.h"
#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "formats/text/encoding.h"
#include "formats/text/input_error.h"
#include "fuzz/harness/protocol.h"

namespace launchcheck::fuzz {
namespace {

ApiLevels levels_from_environment() {
  const char* chosen = std::getenv(kApiVariable);  // NOLINT(concurrency-mt-unsafe)
  if (chosen != nullptr && *chosen != '\0') return parse_api_option(chosen).levels;
  return {supported_levels().begin(), supported_levels().end()};
}

Scenario bare(Scenario scenario, ApiLevel level) {
  return {.levels = {level},
          .declared = {.catalog = std::move(scenario.declared.catalog),
                       .settings = scenario.declared.settings},
          .steps = std::move(scenario.steps)};
}

}  // namespace

const ApiLevels& fuzzed_levels() {
  static const ApiLevels levels = levels_from_environment();
  return levels;
}

ApiLevel nearest_fuzzed_level(ApiLevel level) {
  return std::ranges::min(fuzzed_levels(), {},
                          [&](ApiLevel other) { return std::abs(number(other) - number(level)); });
}

Scenario read_entry(std::string_view text) {
  std::vector<Scenario> scenarios =
      parse_scenarios(decode_text(std::string(text), "entry"), "entry", {.reads_manifests = false});
  Scenario& first = scenarios.front();
  if (first.levels.empty()) throw InputError("the scenario has no supported level");
  const ApiLevel level = nearest_fuzzed_level(first.levels.front());
  return bare(std::move(first), level);
}

std::vector<Scenario> seed_scenarios(const std::filesystem::path& corpus) {
  constexpr std::size_t kMostFromOneFile = 40;
  std::vector<Scenario> seeds;
  for (const auto& file : std::filesystem::recursive_directory_iterator(corpus)) {
    if (file.path().extension() != ".launch") continue;
    std::vector<Scenario> scenarios = load_scenarios(file.path());
    const std::size_t stride = 1 + scenarios.size() / kMostFromOneFile;
    for (std::size_t i = 0; i < scenarios.size(); i += stride) {
      if (!scenarios[i].levels.empty()) seeds.push_back(std::move(scenarios[i]));
    }
  }
  return seeds;
}

std::vector<std::string> seed_entries(const std::filesystem::path& corpus) {
  std::vector<std::string> entries;
  for (const Scenario& scenario : seed_scenarios(corpus)) {
    for (const ApiLevel level : {scenario.levels.front(), scenario.levels.back()}) {
      entries.push_back(print_scenario(bare(scenario, level)));
    }
  }
  return entries;
}

}  // namespace launchcheck::fuzz
