#include <gmock/gmock.h>

#include <algorithm>
#include <set>

#include "formats/scenario/parser.h"
#include "fuzz/harness/target.h"
#include "fuzz/launch/entry.h"
#include "fuzz/launch/feedback.h"
#include "fuzz/launch/mutate.h"
#include "fuzz/launch/play.h"
#include "properties/replay/replay.h"

namespace launchcheck::fuzz {
namespace {

constexpr std::string_view kSmallEntry = R"(api 29
app com.example
activity Main launcher
activity Detail
tap Main
start Detail
start Detail
finish Detail#1
)";

bool plays_to_its_end(const std::string& entry) {
  const Scenario scenario = read_entry(entry);
  return replay(scenario, scenario.levels.front()).passed();
}

std::vector<std::uint8_t> counters_after(std::string_view entry) {
  std::ranges::fill(model_counters(), 0);
  play_entry(entry);
  return {model_counters().begin(), model_counters().end()};
}

TEST(LaunchMutation, AlwaysGivesAnEntryThatPlaysToItsEnd) {
  std::string entry(kSmallEntry);
  std::string earlier = entry;
  std::set<std::string> distinct;
  for (std::uint32_t seed = 0; seed < 1000; ++seed) {
    entry = seed % 5 == 0 ? splice_entries(entry, earlier, seed) : mutate_entry(entry, seed);
    ASSERT_NO_THROW(ASSERT_TRUE(plays_to_its_end(entry)) << entry) << entry;
    if (seed % 7 == 0) earlier = entry;
    distinct.insert(entry);
  }
  EXPECT_GT(distinct.size(), 900);
}

TEST(LaunchMutation, InsertsDeletesAndChangesWithoutStartingAfresh) {
  int longer = 0;
  int shorter = 0;
  int redeclared = 0;
  const Scenario original = read_entry(kSmallEntry);
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const std::string text = mutate_entry(kSmallEntry, seed);
    EXPECT_EQ(text, mutate_entry(kSmallEntry, seed));
    if (text.find("activity Detail") == std::string::npos) continue;
    const Scenario mutant = read_entry(text);
    longer += mutant.steps.size() > original.steps.size() ? 1 : 0;
    shorter += mutant.steps.size() < original.steps.size() ? 1 : 0;
    redeclared += text.find("launchMode=") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(std::min({longer, shorter, redeclared}), 5);
}

TEST(LaunchMutation, TurnsLibFuzzersFillerIntoAnEntry) {
  for (const char* filler : {"", "\n", " ", "\xff"}) {
    EXPECT_THAT(read_entry(mutate_entry(filler, 1)).steps, testing::Not(testing::IsEmpty()));
  }
}

TEST(ModelFeedback, SeesDecisionsAndShapesButNotNames) {
  const std::string entry = "app p\nactivity A launcher\nactivity B\ntap A\nstart B\n";
  EXPECT_EQ(counters_after(entry),
            counters_after("app q\nactivity Y\nactivity X launcher\ntap X\nstart Y\n"));
  EXPECT_NE(counters_after(entry), counters_after(entry + "start B flags=SINGLE_TOP\n"));
}

TEST(LaunchTarget, ShrinksAFailureToAScenarioThatSaysWhatItBreaks) {
  const Reportable any = [](const Violation&) { return true; };
  for (std::uint32_t seed = 0; seed < 5000; ++seed) {
    const std::string entry = mutate_entry("", seed);
    try {
      play_entry(entry, any);
    } catch (const Failure& failure) {
      const std::string shrunk = shrink_entry(entry, any).scenario;
      EXPECT_THAT(shrunk, testing::HasSubstr("expect broken " + failure.cause()));
      const Scenario scenario = parse_scenarios(shrunk).front();
      EXPECT_LT(scenario.steps.size(), read_entry(entry).steps.size());
      EXPECT_TRUE(replay(scenario, scenario.levels.front()).passed());
      return;
    }
  }
  FAIL() << "no entry met a known break";
}

}  // namespace
}  // namespace launchcheck::fuzz
