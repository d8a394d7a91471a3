// The scenario parser. What it accepts must print back as itself, and be safe to replay.
#include "formats/scenario/parser.h"
#include "formats/scenario/printer.h"
#include "formats/text/encoding.h"
#include "formats/text/input_error.h"
#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "properties/replay/replay.h"

namespace launchcheck::fuzz {
namespace {

std::vector<Scenario> parse_alone(std::string_view text) {
  return parse_scenarios(text, "input", {.reads_manifests = false});
}

void require_round_trip(const Scenario& scenario) {
  const std::string printed = print_scenario(scenario);
  try {
    if (print_scenario(parse_alone(printed).front()) != printed) {
      throw Failure("printed-scenario-changes", "A printed scenario reads back as another.");
    }
  } catch (const InputError& error) {
    throw Failure("printed-scenario-refused", error.what());
  }
}

void parse_and_replay(std::string_view input) {
  const std::vector<Scenario> scenarios = parse_alone(decode_text(std::string(input), "input"));
  const Scenario& last = scenarios.back();
  if (last.levels.empty()) return;
  require_round_trip(last);
  replay(last, last.levels.front());
}

std::vector<std::string> printed_seeds(const std::filesystem::path& corpus) {
  std::vector<std::string> seeds;
  for (const Scenario& scenario : seed_scenarios(corpus)) seeds.push_back(print_scenario(scenario));
  return seeds;
}

}  // namespace

Target scenario_target() {
  constexpr std::size_t kLongestText = 4096;
  return {.run = parse_and_replay, .max_length = kLongestText, .seeds = printed_seeds};
}

}  // namespace launchcheck::fuzz
